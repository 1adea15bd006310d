import type { Messages } from './en.js';

export const es: Messages = {
  'request-path': 'Aquí no hay nada. Use POST /[realm]/[type]/$validate o GET /metadata.',
  'request-realm': 'El ámbito "{found}" no está instalado. Instalados: {allowed}.',
  'request-type': '{found}, en la URL, no es un tipo de recurso de FHIR {version}.',
  'request-method': 'Esta ruta admite {allowed}, no {found}.',
  'request-accept': 'La respuesta no puede ser "{found}". Acepte application/fhir+json o application/fhir+xml.',
  'request-media-type': '{name} es "{found}". Se esperaba {allowed}.',
  'request-release': 'FHIR {version} no está instalado en este servidor. Añádalo allí con: npm install {name}',
  'request-format': 'Content-Type indica {expected}, pero el cuerpo es {found}. Cambie Content-Type.',
  'request-charset': 'El cuerpo no es texto en {expected}, como indica Content-Type. Envíelo en UTF-8.',
  'request-size':
    'El cuerpo tiene más de {limit} bytes. Divídalo o inicie el servidor con un --limit inputBytes mayor.',
  'request-type-mismatch':
    'La URL indica el tipo {expected}, pero el recurso es de tipo {found}. Envíelo a ese tipo o a /$validate.',
  'request-parameter': 'El parámetro "{name}" necesita un valor y tiene {count}.',
  'request-mode':
    'No se puede comprobar el modo "{found}": este servidor no almacena nada. Use create, update con un id en la URL, profile con un perfil, o ningún modo.',
  'request-profile': 'El recurso no se validó. {cause}',
  'request-id': 'Para una actualización, el recurso necesita el id de la URL: "{expected}".',
  'not-checked-mode':
    'Este servidor no almacena nada, así que no se comprobaron conflictos de este {found} con recursos almacenados.',
  'not-checked-parameter': 'Se ignoró el parámetro "{name}". Los parámetros son resource, profile y mode.',
  'request-malformed': 'La solicitud no es HTTP bien formado ({cause}).',
  'request-timeout': 'La solicitud no llegó en {limit} segundos.',
  'server-busy': 'El servidor no puede atender esta solicitud ahora. Vuelva a enviarla en un momento.',
  'server-timeout':
    'La validación se detuvo tras {limit} segundos. Divida el recurso o inicie el servidor con un --timeout mayor.',
  'server-failure': 'El servidor falló y no hay veredicto. Su registro indica dónde.',
};
