import { defineMessages } from '../message.js';

const NOT_MET = {
  en: 'The rule {key} is not met: {human}',
  es: 'No se cumple la regla {key}: {human}',
  fr: 'La règle {key} n’est pas respectée : {human}',
  ru: 'Правило {key} не выполнено: {human}',
} as const;

export const invariantMessages = defineMessages({
  invariant: {
    severity: 'error',
    type: 'invariant',
    meaning: 'A constraint of the specification or of a profile does not hold. Its key follows the colon.',
    ...NOT_MET,
  },
  'invariant/warning': { severity: 'warning', ...NOT_MET },
  'invariant/best-practice': {
    severity: 'bestPractice',
    en: 'The best practice {key} is not followed: {human}',
    es: 'No se sigue la buena práctica {key}: {human}',
    fr: 'La bonne pratique {key} n’est pas suivie : {human}',
    ru: 'Рекомендация {key} не соблюдена: {human}',
  },
  'invariant/contained-unused': {
    en: 'Nothing in the container leads to the contained resource "{id}" ({key}). Refer to it as "#{id}", or remove it.',
    es: 'Nada en el contenedor lleva al recurso contenido "{id}" ({key}). Haga referencia a él con "#{id}" o elimínelo.',
    fr: 'Rien dans le conteneur ne mène à la ressource contenue "{id}" ({key}). Référencez-la par "#{id}" ou supprimez-la.',
    ru: 'Ничто в контейнере не ведёт к вложенному ресурсу "{id}" ({key}). Сошлитесь на него как "#{id}" или удалите его.',
  },
  'invariant/contained-without-id': {
    en: 'Nothing can refer to this contained resource, because it has no id ({key}). Give it one and refer to that, or remove it.',
    es: 'Nada puede hacer referencia a este recurso contenido porque no tiene id ({key}). Asígnele uno y haga referencia a él, o elimínelo.',
    fr: 'Rien ne peut référencer cette ressource contenue, car elle n’a pas d’id ({key}). Donnez-lui-en un et référencez-le, ou supprimez-la.',
    ru: 'На этот вложенный ресурс нельзя сослаться: у него нет id ({key}). Задайте id и сошлитесь на него или удалите ресурс.',
  },
  'invariant/unknown-escape': {
    en: 'The profile’s rule {key} has the unknown escape {other} in a string, so HL7’s validator rejects every value here. The profile must double the backslash in: {expression}',
    es: 'La regla {key} del perfil tiene el escape desconocido {other} en una cadena, por lo que el validador de HL7 rechaza aquí cualquier valor. El perfil debe duplicar la barra inversa en: {expression}',
    fr: 'La règle {key} du profil contient l’échappement inconnu {other} dans une chaîne ; le validateur de HL7 rejette donc ici toute valeur. Le profil doit doubler la barre oblique inverse dans : {expression}',
    ru: 'В строке правила профиля {key} есть неизвестная экранирующая последовательность {other}, поэтому валидатор HL7 отклоняет здесь любое значение. В профиле нужно удвоить обратную косую черту в выражении: {expression}',
  },
  'not-checked-invariant': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'A constraint could not be evaluated, or its answer depends on something that is not at hand.',
    en: 'The rule {key} was not checked, because its expression could not be evaluated: {detail}',
    es: 'No se comprobó la regla {key} porque no se pudo evaluar su expresión: {detail}',
    fr: 'La règle {key} n’a pas été vérifiée, car son expression n’a pas pu être évaluée : {detail}',
    ru: 'Правило {key} не проверено: не удалось вычислить его выражение: {detail}',
  },
  'not-checked-invariant/syntax': {
    en: 'The rule {key} was not checked, because its expression is not valid FHIRPath ({detail}). Correct it in the profile: {expression}',
    es: 'No se comprobó la regla {key} porque su expresión no es FHIRPath válido ({detail}). Corríjala en el perfil: {expression}',
    fr: 'La règle {key} n’a pas été vérifiée, car son expression n’est pas du FHIRPath valide ({detail}). Corrigez-la dans le profil : {expression}',
    ru: 'Правило {key} не проверено: его выражение не является корректным FHIRPath ({detail}). Исправьте его в профиле: {expression}',
  },
  'not-checked-invariant/value-set': {
    en: 'The rule {key} was not checked, because the codes of the value set {detail} are not at hand. Load it and its code systems to have it checked.',
    es: 'No se comprobó la regla {key} porque no se dispone de los códigos del conjunto de valores {detail}. Cárguelo con sus sistemas de códigos para comprobarla.',
    fr: 'La règle {key} n’a pas été vérifiée, car les codes du jeu de valeurs {detail} ne sont pas disponibles. Chargez-le avec ses systèmes de codes pour la vérifier.',
    ru: 'Правило {key} не проверено: коды набора значений {detail} недоступны. Для проверки загрузите его и его системы кодов.',
  },
  'not-checked-invariant/profile': {
    en: 'The rule {key} was not checked, because the profile {detail} is not at hand. Load it to have it checked.',
    es: 'No se comprobó la regla {key} porque no se dispone del perfil {detail}. Cárguelo para comprobarla.',
    fr: 'La règle {key} n’a pas été vérifiée, car le profil {detail} n’est pas disponible. Chargez-le pour la vérifier.',
    ru: 'Правило {key} не проверено: профиль {detail} недоступен. Для проверки загрузите его.',
  },
  'not-checked-invariant/reference': {
    en: 'The rule {key} was not checked, because it needs the target of "{detail}", which is not in this input. Validate both in one Bundle to have it checked.',
    es: 'No se comprobó la regla {key} porque necesita el destino de "{detail}", que no está en esta entrada. Valide ambos en un mismo Bundle para comprobarla.',
    fr: 'La règle {key} n’a pas été vérifiée, car elle a besoin de la cible de "{detail}", absente de cette entrée. Validez les deux dans un même Bundle pour la vérifier.',
    ru: 'Правило {key} не проверено: ему нужен ресурс "{detail}", которого нет во входных данных. Для проверки поместите оба ресурса в один Bundle.',
  },
});
