import { defineMessages } from '../message.js';

export const erratumMessages = defineMessages({
  erratum: {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A rule that the guide published and the rule that it intends disagree about this resource.',
    en: "HL7's validator will reject this, although it meets what the guide intends (erratum {erratum}). Intended: {expected} As published: {error}",
    es: 'El validador de HL7 rechazará esto, aunque cumple la intención de la guía (errata {erratum}). Intención: {expected} Según lo publicado: {error}',
    fr: 'Le validateur de HL7 rejettera ceci, bien que l’intention du guide soit respectée (erratum {erratum}). Intention : {expected} Tel que publié : {error}',
    ru: 'Валидатор HL7 это отклонит, хотя замысел руководства соблюдён (ошибка руководства {erratum}). Замысел: {expected} По опубликованному правилу: {error}',
  },
  'erratum/accepted': {
    en: "HL7's validator will accept this part, although it breaks what the guide intends (erratum {erratum}). Intended: {expected} Found: {error}",
    es: 'El validador de HL7 aceptará esta parte, aunque incumple la intención de la guía (errata {erratum}). Intención: {expected} Se encontró: {error}',
    fr: 'Le validateur de HL7 acceptera cette partie, bien qu’elle enfreigne l’intention du guide (erratum {erratum}). Intention : {expected} Constat : {error}',
    ru: 'Валидатор HL7 эту часть примет, хотя замысел руководства нарушен (ошибка руководства {erratum}). Замысел: {expected} Найдено: {error}',
  },
});
