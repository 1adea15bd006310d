import type { Messages } from './en.js';

export const fr: Messages = {
  'request-path': 'Rien n’est servi ici. Utilisez POST /[realm]/[type]/$validate ou GET /metadata.',
  'request-realm': 'Le domaine "{found}" n’est pas installé. Sont installés : {allowed}.',
  'request-type': '{found}, dans l’URL, n’est pas un type de ressource de FHIR {version}.',
  'request-method': 'Ce chemin accepte {allowed}, pas {found}.',
  'request-accept': 'La réponse ne peut pas être "{found}". Acceptez application/fhir+json ou application/fhir+xml.',
  'request-media-type': '{name} vaut "{found}". Valeur attendue : {allowed}.',
  'request-release': 'FHIR {version} n’est pas installé sur ce serveur. Ajoutez-le avec : npm install {name}',
  'request-format': 'Content-Type annonce du {expected}, mais le corps est en {found}. Changez Content-Type.',
  'request-charset': 'Le corps n’est pas du texte en {expected}, comme l’annonce Content-Type. Envoyez-le en UTF-8.',
  'request-size':
    'Le corps dépasse {limit} octets. Scindez-le ou lancez le serveur avec un --limit inputBytes plus élevé.',
  'request-type-mismatch':
    'L’URL désigne le type {expected}, mais la ressource est de type {found}. Envoyez-la à ce type ou à /$validate.',
  'request-parameter': 'Le paramètre "{name}" demande une valeur et en a {count}.',
  'request-mode':
    'Le mode "{found}" ne peut pas être vérifié : ce serveur ne stocke rien. Utilisez create, update avec un id dans l’URL, profile avec un profil, ou aucun mode.',
  'request-profile': 'La ressource n’a pas été validée. {cause}',
  'request-id': 'Pour une mise à jour, la ressource doit porter l’id de l’URL : "{expected}".',
  'not-checked-mode':
    'Ce serveur ne stocke rien : les conflits de ce {found} avec des ressources stockées n’ont pas été vérifiés.',
  'not-checked-parameter': 'Le paramètre "{name}" a été ignoré. Les paramètres sont resource, profile et mode.',
  'request-malformed': 'La requête n’est pas du HTTP bien formé ({cause}).',
  'request-timeout': 'La requête n’est pas arrivée en {limit} secondes.',
  'server-busy': 'Le serveur ne peut pas traiter cette requête maintenant. Renvoyez-la dans un instant.',
  'server-timeout':
    'La validation a été arrêtée après {limit} secondes. Scindez la ressource ou lancez le serveur avec un --timeout plus élevé.',
  'server-failure': 'Le serveur a échoué, il n’y a donc pas de verdict. Son journal indique où.',
};
