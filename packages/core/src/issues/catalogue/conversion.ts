import { defineMessages } from '../message.js';

export const conversionMessages = defineMessages({
  'not-convertible': {
    severity: 'error',
    type: 'structure',
    meaning: 'Conversion was refused, because a part of the resource would be dropped or changed.',
    en: '"{name}" is not an element here in FHIR {version}, so it has no place in the output. Correct or remove it.',
    es: '"{name}" no es un elemento aquí en FHIR {version}, así que no tiene lugar en la salida. Corríjalo o elimínelo.',
    fr: '"{name}" n’est pas un élément ici en FHIR {version} et n’a donc pas de place dans le résultat. Corrigez-le ou supprimez-le.',
    ru: 'В FHIR {version} здесь нет элемента "{name}", поэтому его некуда записать. Исправьте или удалите его.',
  },
  'not-convertible/resource': {
    en: 'Expected a resource type of FHIR {version}, but found "{name}". Correct it, or choose the right FHIR version.',
    es: 'Se esperaba un tipo de recurso de FHIR {version}, pero se encontró "{name}". Corríjalo o elija la versión de FHIR correcta.',
    fr: 'Un type de ressource de FHIR {version} est attendu ; trouvé : "{name}". Corrigez-le ou choisissez la bonne version de FHIR.',
    ru: 'Ожидается тип ресурса FHIR {version}, а найдено "{name}". Исправьте его или выберите нужную версию FHIR.',
  },
  'not-convertible/type': {
    en: 'This value cannot be written as the JSON type that its element has: {expected}. Correct it.',
    es: 'Este valor no se puede escribir con el tipo JSON de su elemento: {expected}. Corríjalo.',
    fr: 'Cette valeur ne peut pas s’écrire dans le type JSON de son élément : {expected}. Corrigez-la.',
    ru: 'Это значение нельзя записать типом JSON, который имеет его элемент: {expected}. Исправьте его.',
  },
  'not-convertible/list': {
    en: '"{element}" can repeat, so it must be an array. Put its value in brackets.',
    es: '"{element}" puede repetirse, así que debe ser un arreglo. Ponga su valor entre corchetes.',
    fr: '"{element}" peut se répéter et doit donc être un tableau. Mettez sa valeur entre crochets.',
    ru: '"{element}" может повторяться, поэтому должен быть массивом. Заключите значение в квадратные скобки.',
  },
  'not-convertible/single': {
    en: '"{element}" has room for one value, not a list. Give it just one.',
    es: '"{element}" admite un solo valor, no una lista. Deje solo uno.',
    fr: '"{element}" admet une seule valeur, pas une liste. N’en laissez qu’une.',
    ru: '"{element}" вмещает одно значение, а не список. Оставьте одно.',
  },
  'not-convertible/null': {
    en: '"{element}" is empty or has a null, which FHIR cannot express. Remove that.',
    es: '"{element}" está vacío o tiene un null, algo que FHIR no puede expresar. Elimínelo.',
    fr: '"{element}" est vide ou contient un null, ce que FHIR ne peut exprimer. Supprimez-le.',
    ru: '"{element}" пуст или содержит null, что невозможно выразить в FHIR. Удалите это.',
  },
  'not-convertible/character': {
    en: 'The value has the character {found}, which XML cannot hold. Remove it.',
    es: 'El valor tiene el carácter {found}, que XML no puede contener. Elimínelo.',
    fr: 'La valeur contient le caractère {found}, que XML ne peut pas représenter. Supprimez-le.',
    ru: 'Значение содержит символ {found}, который невозможно записать в XML. Удалите его.',
  },
  'not-convertible/narrative': {
    en: 'The narrative cannot become part of an XML document. {reason}',
    es: 'La narrativa no puede formar parte de un documento XML. {reason}',
    fr: 'Le texte narratif ne peut pas faire partie d’un document XML. {reason}',
    ru: 'Описание нельзя включить в документ XML. {reason}',
  },
  'narrative-not-generated': {
    severity: 'information',
    type: 'informational',
    meaning: 'No narrative was generated for a resource.',
    en: 'The narrative was kept, because it has the status "additional" or has extensions. Remove it to have one generated.',
    es: 'Se conservó la narrativa porque tiene el estado "additional" o tiene extensiones. Elimínela para que se genere otra.',
    fr: 'Le texte narratif est conservé, car il a le statut "additional" ou des extensions. Supprimez-le pour en générer un.',
    ru: 'Описание сохранено: у него статус "additional" или есть расширения. Удалите его, чтобы создать новое.',
  },
  'narrative-not-generated/no-place': {
    en: 'This {type} cannot have a narrative, and holds no resource that can.',
    es: 'Este {type} no puede tener narrativa ni contiene recursos que puedan tenerla.',
    fr: 'Ce {type} ne peut pas avoir de texte narratif et ne contient aucune ressource qui le puisse.',
    ru: 'У этого {type} не может быть описания, и в нём нет ресурсов, у которых оно возможно.',
  },
});
