import type { Messages } from './en.js';

export const es: Messages = {
  // Input
  'input-empty': 'La entrada está vacía. Se esperaba un recurso FHIR en JSON o XML.',
  'input-format': 'Se esperaba un objeto JSON o un elemento XML, pero el texto empieza por "{found}".',
  'input-format/array':
    'Se esperaba un recurso, pero hay un arreglo. Ponga los recursos en un Bundle, o uno por línea en un archivo NDJSON.',
  'input-format/ndjson':
    'Aquí empieza un segundo objeto JSON, como en NDJSON. Valide cada línea por separado o ponga los recursos en un Bundle.',
  'input-format/value': 'Se esperaba un recurso como objeto, texto o bytes, pero se encontró {type}.',
  'input-format/quoted': 'El recurso está dentro de una cadena JSON: se serializó dos veces. Serialícelo una sola vez.',
  'input-format/turtle': 'Esto es RDF Turtle, que no se admite. Entregue el recurso en JSON o XML.',
  'input-format/hl7v2': 'Esto es un mensaje HL7 versión 2. Se esperaba un recurso FHIR en JSON o XML.',
  'input-format/other-xml':
    'Este XML no es FHIR: su raíz es <{name}>. Se esperaba un recurso en el espacio de nombres "{expected}".',
  'input-format/binary':
    'Se esperaba texto JSON o XML, pero hay datos binarios. Si es un archivo comprimido, descomprímalo primero.',
  'input-encoding':
    'Estos bytes no son {expected} válido. Es probable que el archivo use una página de códigos antigua, como windows-1252: guárdelo como UTF-8.',
  'input-encoding/xml':
    'Estos bytes no son {expected} válido. Guarde el archivo como UTF-8 o indique su codificación real en la declaración XML.',
  'input-encoding/not-utf8':
    'El XML usa o declara la codificación "{encoding}". FHIR requiere UTF-8: guarde así el archivo y corrija su declaración.',
  'input-encoding/unknown': 'No se admite la codificación "{encoding}". Guarde el archivo como UTF-8.',
  'limit-size': 'La entrada tiene {count} bytes y el límite es {limit}. Divídala o aumente el límite inputBytes.',
  'limit-depth': 'La entrada tiene más de {limit} niveles de anidamiento. Redúzcalos o aumente el límite depth.',
  'limit-depth/cycle':
    'Este objeto se contiene a sí mismo, lo que JSON no puede expresar. Apunte al otro recurso con un Reference.',
  'limit-depth/narrative': 'La narrativa tiene más de {limit} niveles de anidamiento. Redúzcalos.',

  // Streams, and choosing a release
  'limit-line': 'La línea tiene más de {limit} bytes. Ponga un recurso por línea o aumente el límite lineBytes.',
  'limit-size/stream': 'La entrada tiene más de {limit} bytes. Divídala o aumente el límite inputBytes.',
  'fhir-version/guessed':
    'Se validó como FHIR {version}, pero tiene la estructura de FHIR {other} y no nombra ningún perfil que lo aclare. Si es {other}, repita con {expected}.',
  'fhir-version/other':
    'Se validó como FHIR {version}, pero tiene la estructura de FHIR {other}. Si es así, valídelo con esa versión ({expected}).',
  'phrase/no-issues': 'Todo correcto',

  // JSON
  'json-syntax':
    'Se esperaba un valor JSON, pero se encontró "{found}". Ponga el texto entre comillas dobles y escriba true y false en minúsculas.',
  'json-syntax/comment': 'JSON no admite comentarios. Elimine este.',
  'json-syntax/trailing-comma': 'JSON no admite una coma después del último elemento. Elimínela.',
  'json-syntax/quotes': 'JSON exige comillas dobles rectas ("), pero se encontró {found}. Cambie las comillas.',
  'json-syntax/number':
    '"{found}" no es un número JSON. Escriba dígitos a ambos lados del punto, sin signo más ni ceros iniciales (123.0, 0.5); ponga lo demás entre comillas dobles.',
  'json-syntax/truncated':
    'El JSON termina antes de estar completo. El texto se truncó o faltan comillas, un corchete o una llave de cierre.',
  'json-syntax/key': 'Se esperaba un nombre de propiedad entre comillas dobles, pero se encontró "{found}".',
  'json-syntax/colon': 'Se esperaban dos puntos después del nombre de la propiedad, pero se encontró "{found}".',
  'json-syntax/separator':
    'Se esperaba una coma o {expected}, pero se encontró {found}. Añada la coma o escriba las comillas dentro de una cadena como \\".',
  'json-syntax/escape': '"{found}" no es una secuencia de escape de JSON. Escriba la barra invertida como \\\\.',
  'json-syntax/control':
    'Una cadena JSON no puede contener el carácter de control {found}. Cierre la cadena, o escriba \\n para un salto de línea y \\t para una tabulación.',
  'json-syntax/invisible':
    'JSON no admite aquí el carácter invisible {found}. Elimínelo o cámbielo por un espacio normal.',
  'json-syntax/after-end':
    'El recurso ya terminó, pero le sigue "{found}". Elimínelo o busque más arriba una llave de cierre de más.',
  'duplicate-key':
    'La propiedad "{name}" aparece más de una vez en este objeto y cada analizador conserva una distinta. Deje solo una.',

  // XML
  'xml-syntax': 'El XML no está bien formado: {detail}.',
  'xml-syntax/ampersand': 'XML no admite un "&" suelto. Escriba &amp;.',
  'xml-syntax/less-than': 'Un atributo no puede contener "<". Escriba &lt; o añada las comillas de cierre que faltan.',
  'xml-syntax/entity':
    'XML no define la entidad {found}. Escriba el carácter o su número, como &#160; para el espacio de no separación.',
  'xml-syntax/end-tag':
    'Se esperaba </{name}>, pero se encontró {found}. Cierre cada elemento; uno sin contenido puede terminar en "/>".',
  'xml-syntax/truncated': 'El XML termina dentro de <{name}>. El texto se truncó o falta una etiqueta de cierre.',
  'xml-syntax/declaration':
    'La declaración XML debe ir al principio. Elimine todo lo anterior, incluidas las líneas en blanco.',
  'xml-syntax/character': 'XML no puede contener el carácter {found}. Elimínelo.',
  'xml-doctype': 'FHIR no admite un DOCTYPE. Elimínelo y sustituya las entidades que define por su texto.',
  'xml-namespace': '<{name}> está en el espacio de nombres "{found}". Se esperaba exactamente "{expected}".',
  'xml-namespace/missing': '<{name}> no está en el espacio de nombres de FHIR. Añada xmlns="{expected}".',
  'xml-order': '<{element}> está fuera de orden. Póngalo antes de <{other}>.',
  'xml-attribute': '<{element}> no puede tener el atributo "{name}". Elimínelo.',
  'xml-attribute/element': 'En <{element}>, "{name}" es un elemento hijo, no un atributo. Escríbalo como <{name}>.',
  'xml-attribute/schema-location':
    'Un recurso que se intercambia no debe indicar un esquema. Elimine xsi:schemaLocation.',
  'xml-element':
    '<{name}> pertenece a la forma JSON de FHIR y no es un elemento XML. Elimínelo; un id o una extensión van dentro del elemento al que se refieren.',
  'xml-element/attribute':
    'Aquí "{element}" es un atributo, no un elemento hijo. Escriba {element}="…" en la etiqueta de apertura.',
  'xml-element/second-resource':
    'Este elemento contiene un solo recurso, pero le sigue <{name}>. Ponga cada recurso en su propio elemento.',
  'xml-text': 'Aquí solo se esperaban elementos, pero se encontró el texto "{found}". Elimínelo.',
  'xml-text/value': 'FHIR guarda el valor en un atributo, no entre las etiquetas. Escriba value="{found}".',
  'xml-text/cdata': 'FHIR no admite aquí una sección CDATA. Ponga el texto, con escapes, en un atributo value.',
  'xml-instruction': 'Un recurso no puede tener instrucciones de procesamiento. Elimine <?{name} …?>.',

  // Conversion
  'not-convertible':
    '"{name}" no es un elemento aquí en FHIR {version}, así que no tiene lugar en la salida. Corríjalo o elimínelo.',
  'not-convertible/resource':
    'Se esperaba un tipo de recurso de FHIR {version}, pero se encontró "{name}". Corríjalo o elija la versión de FHIR correcta.',
  'not-convertible/type': 'Este valor no se puede escribir con el tipo JSON de su elemento: {expected}. Corríjalo.',
  'not-convertible/list': '"{element}" puede repetirse, así que debe ser un arreglo. Ponga su valor entre corchetes.',
  'not-convertible/single': '"{element}" admite un solo valor, no una lista. Deje solo uno.',
  'not-convertible/null': '"{element}" está vacío o tiene un null, algo que FHIR no puede expresar. Elimínelo.',
  'not-convertible/character': 'El valor tiene el carácter {found}, que XML no puede contener. Elimínelo.',
  'not-convertible/narrative': 'La narrativa no puede formar parte de un documento XML. {reason}',
  'narrative-not-generated':
    'Se conservó la narrativa porque tiene el estado "additional" o tiene extensiones. Elimínela para que se genere otra.',
  'narrative-not-generated/no-place': 'Este {type} no puede tener narrativa ni contiene recursos que puedan tenerla.',

  // Structure
  'resource-type': 'Un recurso necesita un "resourceType", por ejemplo "Patient".',
  'resource-type/unknown': '{value} no es un tipo de recurso en FHIR {version}.{hint}',
  'fhir-version':
    'Este recurso podría ser de cualquiera de FHIR {version}. Elija un ámbito con --realm ({allowed}) o indique su perfil en meta.profile.',
  'unknown-property': '{type} no tiene el elemento "{name}" en FHIR {version}.{hint}',
  required: '{element} es obligatorio, pero falta.',
  'required/several': '{element} debe aparecer al menos {min} veces; se encontraron {count}.',
  'too-many': '{element} admite como máximo {max}; se encontraron {count}.',
  prohibited: 'El perfil no permite {element}. Elimínelo.',
  'choice-repeated': '{element} admite un solo valor de un solo tipo; se encontró {other}. Conserve uno.',
  'array-expected': '"{element}" puede repetirse, así que debe ser un arreglo, aun con un solo valor: [ … ].',
  'single-expected': '{element} admite un solo valor, no una lista; se encontró una lista de {count}.',
  'object-expected': 'Un {type} debe ser un objeto con elementos hijos; se encontró {value}.',
  'object-expected/extras': '"_{element}" debe ser un objeto con un id o extensiones; se encontró {value}.',
  'primitive-expected': '"{element}" debe ser un valor simple de tipo {type}, no un objeto.',
  'primitive-expected/extras':
    '"{element}" debe ser un valor simple de tipo {type}. Su id y sus extensiones van en "_{element}", con guion bajo.',
  'null-value': 'null no es un valor en FHIR. Omítalo.',
  'empty-array': '"{element}" es un arreglo vacío. Omítalo cuando no tenga valores.',
  'empty-element': 'Un elemento debe tener un valor o hijos distintos de su id (ele-1). Complételo u omítalo.',
  'empty-element/text': 'Una cadena vacía no es un valor en FHIR. Omita el elemento.',
  'empty-element/extras': '"_{element}" es un objeto vacío. Omítalo, o escriba null dentro de un arreglo.',
  'extras-length': '"_{element}" tiene más ítems que "{element}". Rellene "{element}" con null para alinearlos.',
  'duplicate-id': 'El id {value} se usa más de una vez en este recurso. Haga que cada uno sea único.',
  'duplicate-label': 'La etiqueta de seguridad {value} ya figura. Elimine esta.',
  'contained-id': 'Un recurso contenido necesita un id para que "#id" pueda referenciarlo.',
  'observation-practice': 'Como buena práctica, una Observation también indica: {element}.',
  'vital-sign-implied':
    'Los errores de {profile} se deben a que el validador de HL7 toma este código por ese signo vital. La especificación solo nombra {expected}.',
  'operation-profile':
    'El parámetro tiene {key} {found}, pero el segmento {slice} de su perfil tiene {expected}. Haga que coincidan.',
  'operation-profile/type': 'El perfil de una operación debe ser de Parameters, pero {profile} es de {type}.',
  'operation-profile/unlisted':
    '{profile} tiene el parámetro "{slice}", que la operación no enumera. Añádalo allí o quite el segmento.',
  'operation-profile/unprofiled':
    '{profile} no tiene ningún segmento para el parámetro "{name}". Añada uno o quite el parámetro.',
  'limit-parts': 'Un valor de este elemento tiene demasiadas partes para comprobarlo. Acórtelo.',
  'issue-limit': 'No se muestran {count} incidencias más. El límite es {limit}; aumente limits.issues para verlas.',
  'issue-limit/errors':
    'No se muestran {count} incidencias más, entre ellas errores. El límite es {limit}; aumente limits.issues para verlas.',
  'phrase/nothing': '',
  'phrase/did-you-mean': ' ¿Quiso decir "{expected}"?',
  'phrase/remove-or-extend': ' Elimínelo o lleve el dato en una extensión.',
  'phrase/choice-names': ' Use uno de: {allowed}.',
  'phrase/no-extras': ' El guion bajo es solo para valores primitivos que admiten extensiones, y "{element}" no lo es.',

  // Values
  format: '{value} no es un {type} válido. {form}',
  'quoted-value': 'Un {type} se escribe sin comillas: {value}, no "{value}".',
  'white-space': '{value} empieza o termina con espacios. Quítelos.',
  'white-space/only': 'El valor solo tiene espacios. Omita el elemento.',
  'control-character': 'El texto contiene el carácter de control {value}, que XML no admite. Elimínelo.',
  'html-in-text': 'El texto contiene {value}, que parece una etiqueta HTML. Elimínela.',
  'uuid-format':
    '{value} no es un UUID válido. Tras "urn:uuid:", escriba 8-4-4-4-12 dígitos hexadecimales en minúsculas.',
  'oid-format':
    '{value} no es un OID válido. Tras "urn:oid:", escriba solo números unidos por puntos; el primero es 0, 1 o 2.',
  'oid-short':
    '{value} es demasiado corto para un sistema real y el validador de HL7 puede rechazarlo. Use el OID completo.',
  'urn-prefix': '{value} debe empezar por "urn:".',
  'url-not-absolute': 'Una URL canónica debe ser absoluta, con un esquema como "https:"; se encontró {value}.',
  'url-not-absolute/reference':
    'Una referencia a una URL canónica debe ser absoluta, con un esquema como "https:"; se encontró {value}.',
  'url-not-absolute/scheme':
    'Escriba el esquema de {value} en minúsculas: "{expected}". En FHIR las URI distinguen mayúsculas.',
  'example-url': '{value} es una URL de ejemplo. Use la real, o active allowExampleUrls para datos de prueba.',
  'identifier-system':
    'El sistema de un identificador debe ser una URI absoluta, como "https://…" o "urn:oid:…"; se encontró {value}.',
  'identifier-value':
    'En el sistema {expected} el valor debe ser una URI completa, como "urn:uuid:…"; se encontró {value}.',
  'attachment-size': 'size es {size}, pero los datos decodificados ocupan {count} bytes.',
  'attachment-hash':
    'hash debe ser el SHA-1 de los datos decodificados, en base64, que es {digest}; se encontró {value}.',
  'attachment-empty': 'El adjunto no tiene contenido. Añada data o url, o al menos contentType o language.',
  'phrase/form-boolean': 'Escriba true o false.',
  'phrase/form-decimal': 'Escriba un número como 12 o 12.5, con dígitos a ambos lados del punto.',
  'phrase/form-decimal-digits':
    'Escriba como máximo 18 dígitos antes del punto y 17 después, y un exponente sin cero inicial.',
  'phrase/form-integer': 'Escriba un número entero de {min} a {max}, sin punto ni exponente.',
  'phrase/form-text': 'Escríbalo como cadena, entre comillas.',
  'phrase/form-id': 'Use de 1 a 64 letras (A-Z, a-z), dígitos, "-" y ".".',
  'phrase/form-code': 'Un código no lleva espacios en los extremos, y solo espacios simples en su interior.',
  'phrase/form-uri': 'Quite los espacios o escríbalos como %20.',
  'phrase/form-prefix': 'Debe empezar por "{expected}".',
  'phrase/form-base64': 'Use A-Z, a-z, 0-9, "+" y "/", con relleno "=" hasta un múltiplo de cuatro caracteres.',
  'phrase/form-base64-space': 'Quite los espacios y los saltos de línea.',
  'phrase/form-fraction': 'Escriba como máximo 9 dígitos tras el punto de los segundos.',
  'phrase/form-date': 'Escriba YYYY, YYYY-MM o YYYY-MM-DD, sin hora.',
  'phrase/form-date-as': 'Escríbala como YYYY-MM-DD: {date}.',
  'phrase/form-date-either': 'Escríbala como YYYY-MM-DD: {date} o {otherDate}, según corresponda.',
  'phrase/form-date-time': 'Escriba YYYY, YYYY-MM, YYYY-MM-DD, o YYYY-MM-DDThh:mm:ss con zona (Z o ±hh:mm).',
  'phrase/form-instant': 'Escriba YYYY-MM-DDThh:mm:ss con zona (Z o ±hh:mm).',
  'phrase/form-time': 'Escriba hh:mm:ss, de 00:00:00 a 23:59:59, sin zona.',
  'phrase/form-zone': 'Una hora necesita zona horaria: {text}Z para UTC, o un desfase, como {text}-05:00.',
  'phrase/form-calendar': 'Ese mes o día no existe en el calendario.',

  // Slicing
  'slice-required': 'El segmento {slice} necesita al menos {min}; se encontraron {count}.{hint}',
  'slice-too-many': 'El segmento {slice} admite como máximo {max}; se encontraron {count}.',
  'slice-overlap/reslices':
    'Solo los discriminadores de {element} distinguen {slice} de {other}. En el perfil, muévalos al elemento que se segmenta primero.',
  'slice-closed': 'Este ítem no coincide con ningún segmento de {element} ({allowed}) y no se permiten otros.{hint}',
  'slice-overlap': 'Este ítem coincide con el segmento {slice} y con el segmento {other}; solo puede pertenecer a uno.',
  'slice-order': 'Los ítems del segmento {slice} deben ir antes que los de {other}.',
  'slice-order/open-at-end':
    'Los ítems del segmento {slice} deben ir antes que los que no coinciden con ningún segmento.',
  'not-checked-slice':
    'No se pudo saber si este ítem de {element} pertenece a {slice}, y esas reglas no se comprobaron. Depende de un destino ajeno a esta entrada o de un discriminador que no se puede evaluar.',
  'not-checked-slice/missing':
    'No se pudo saber si este ítem de {element} pertenece a {slice}, y esas reglas no se comprobaron. Cargue {expected}.',
  'not-checked-slice/unstated':
    'El perfil no da nada que distinga {slice} de otros ítems de {element}, y esas reglas no se comprobaron. El defecto está en el perfil, no en este recurso.',
  'phrase/nearest-slice': ' El más cercano es {slice}; {reason}',
  'phrase/nearest-item': ' El ítem más cercano es {element}; {reason}',
  'phrase/slice-condition': ' Añada un ítem en el que {expected}.',
  'phrase/slice-value': '{expression} debe ser {expected}, pero es {value}.',
  'phrase/slice-code': '{expression} debe estar en el conjunto de valores {expected}, pero es {value}.',
  'phrase/slice-absent': '{expression} debe coincidir con {expected}, pero falta.',
  'phrase/slice-needs': '{expression} debe estar presente.',
  'phrase/slice-forbids': '{expression} debe estar ausente.',
  'phrase/slice-type': '{expression} debe ser de tipo {expected}, pero es {type}.',
  'phrase/slice-no-target':
    '{expression} debe ser de tipo {expected}, pero no hay ninguna referencia que seguir. El validador de HL7 no se guía por Reference.type.',
  'phrase/slice-code-absent':
    '{expression} debe estar en el conjunto de valores {expected}, pero falta. El validador de HL7 distingue los segmentos por cualquier vinculación obligatoria, incluso en un elemento opcional.',
  'phrase/slice-type-absent': '{expression} debe ser de tipo {expected}, pero no hay ninguno.',

  // Extensions
  'extension-content':
    'Una extensión necesita un valor o extensiones anidadas (ext-1). Añada uno o elimine la extensión.',
  'extension-content/both': 'Una extensión tiene un valor o extensiones anidadas, no ambos (ext-1).',
  'extension-url': 'La url de una extensión debe ser absoluta, salvo dentro de otra extensión; se encontró "{url}".',
  'extension-url/version': 'La url de una extensión no lleva versión. Quite "|" y lo que sigue de "{url}".',
  'extension-part': 'La extensión {profile} no tiene la parte "{url}". Sus partes son: {allowed}.',
  'extension-part/nested':
    'En la extensión {profile}, esta parte no tiene ninguna parte "{url}". Sus partes son: {allowed}.',
  'extension-element': 'Esta extensión representa el elemento "{name}", que no existe en FHIR {version}.{hint}',
  'extension-element/release':
    'Esta extensión representa un elemento de FHIR {version}, pero esa versión no existe. Existen: {allowed}.',
  'extension-repeated':
    'Según su definición, la extensión {profile} aparece como máximo {max} vez/veces en un elemento. Quite esta.',
  'extension-modifier': '{profile} es una extensión modificadora. Muévala a modifierExtension.',
  'extension-modifier/other-release': '{profile} representa un elemento modificador. Muévala a modifierExtension.',
  'extension-modifier/plain': '{profile} no es una extensión modificadora. Muévala a extension.',
  'extension-context': 'La extensión {profile} no se permite aquí. Corresponde a: {allowed}.',
  'extension-context/resource-id':
    'El id de un recurso no puede tener extensiones. Mueva {profile} a otro elemento o elimínela.',
  'extension-context/invariant': 'La extensión {profile} solo se permite donde se cumple: {expression}',
  'extension-unknown':
    'La extensión {url} es desconocida y strictExtensions lo prohíbe. Corrija su url o cargue su definición.',
  'extension-unknown/modifier':
    'La extensión modificadora {url} es desconocida y puede cambiar el sentido de los datos. Corrija su url o cargue su definición.',
  'not-checked-extension': 'La extensión {url} es desconocida y su contenido no se comprobó.',
  'not-checked-context': 'No se pudo saber si la extensión {profile} se permite aquí: {allowed}',

  // References
  'reference-form': 'La referencia {value} contiene espacios, lo que una URL no admite.',
  'reference-form/query':
    'Una referencia condicional tiene la forma Tipo?nombre=valor&nombre=valor; se encontró {value}.',
  'reference-form/relative':
    'Una referencia relativa en un Bundle tiene la forma Tipo/id; se encontró {value}. Para señalar una entrada, use su fullUrl.',
  'reference-empty': 'Esta Reference no apunta a nada. Añada reference, identifier o display.',
  'reference-unresolved':
    '{value} no corresponde a ningún recurso contenido. Añada uno con ese id o corrija la referencia.',
  'reference-type': '{element} debe apuntar a {allowed}; se encontró {type}.',
  'reference-type/implied': '{element} debe apuntar a {allowed}, pero su URL sugiere {type}.',
  'reference-type/stated': 'El type de la referencia es {value}, pero apunta a un {type}.',
  'reference-type/entry': 'El id de {value} es el de {element}, que es un {type}.',
  'reference-profile': 'El destino debe cumplir {allowed}, pero falla {cause}',
  'reference-aggregation': 'El destino de {element} debe ser {allowed}; este es {other}.',
  'not-checked-bundled':
    'El destino de {element} debe estar en el mismo Bundle, y este recurso no está en ninguno. Valide el Bundle completo.',
  'not-checked-surroundings': 'La regla {key} necesita el recurso que contiene este valor. Valide el recurso completo.',
  'reference-version': '{element} debe indicar una versión. Termine la referencia con /_history/ y la versión.',
  'reference-version/forbidden': '{element} no debe indicar una versión. Quite /_history/ y lo que sigue.',

  // Bundles
  'full-url': 'Cada entrada de un Bundle {type} necesita un fullUrl: la URL del recurso o un urn:uuid.',
  'full-url/patch':
    'El fullUrl {value} nombra lo que se modifica, pero la entrada contiene el parche. Omita el fullUrl o use un urn:uuid.',
  'full-url/relative': 'Un fullUrl debe ser absoluto, como "https://…" o "urn:uuid:…"; se encontró {value}.',
  'full-url/no-id': 'El fullUrl {value} es la URL del recurso en un servidor, así que el recurso necesita ese id.',
  'full-url/mismatch': 'El fullUrl {value} debe terminar con el tipo y el id del recurso: {ending}.',
  'bundle-first-entry': 'La primera entrada de un Bundle {type} debe ser un {expected}.',
  'document-date': 'Un documento necesita una fecha. Indique en meta.lastUpdated cuándo se compuso.',
  'bundle-reference':
    '{value} no coincide con el fullUrl de ninguna entrada, y un {type} debe incluir este destino. Añádalo al Bundle.',
  'bundle-reference/near': '{value} no se resuelve en el Bundle. {element} tiene ese id, pero {hint}',
  'bundle-reference/near-lenient':
    '{value} apunta fuera del Bundle. Si se refiere a {element}, que tiene ese id: {hint}',
  'phrase/entry-url': 'las referencias se resuelven por fullUrl, y su fullUrl es {url}. Use ese valor.',
  'phrase/entry-without-url':
    'las referencias se resuelven por fullUrl, y no tiene ninguno. Asígnele uno y use ese valor.',
  'phrase/entry-version':
    'se pide la versión {asked}, y su meta.versionId es {found}. Corrija uno de los dos u omita /_history.',
  'phrase/entry-without-version': 'se pide la versión {asked}, y no tiene meta.versionId. Añádalo u omita /_history.',
  'bundle-reference/urn':
    '{value} no coincide con el fullUrl de ninguna entrada, y un URN no se puede buscar en otro lugar.',
  'bundle-reference-base':
    'La referencia relativa {value} se interpreta según el fullUrl de su entrada, que falta. Añada un fullUrl a la entrada.',
  'bundle-reference-ambiguous':
    '{value} coincide con {count} entradas. Conserve una o indique una versión con /_history/.',
  'bundle-unreachable': 'Ninguna cadena de referencias une esta entrada con la Composition. Referénciela o elimínela.',
  'bundle-unreachable/message':
    'Ninguna cadena de referencias une esta entrada con el MessageHeader. Referénciela o elimínela.',
  'bundle-unreachable/backward': 'Esta entrada referencia al documento, pero nada en el documento la referencia.',
  'bundle-link':
    'El enlace "{other}" es para páginas de una búsqueda o un historial, no para un Bundle {type}. Elimínelo.',
  'bundle-response':
    'El status de una respuesta debería empezar por el código HTTP, como en "201 Created"; se encontró {value}.',
  'bundle-response/outcome': 'El outcome de una respuesta debería ser un OperationOutcome; se encontró {type}.',
  'bundle-link/repeated': 'Un Bundle solo puede tener un enlace "{other}".',
  'bundle-link/stylesheet': 'La hoja de estilo {value} no está entre las entradas del Bundle.',
  'search-entry': 'Cada entrada de un resultado de búsqueda necesita un recurso.',
  'search-entry/no-id': 'Un recurso en un resultado de búsqueda necesita un id.',
  'search-entry/type': 'Con el modo de búsqueda "{other}" el recurso debe ser {allowed}; se encontró {type}.',
  'search-entry/no-self': 'Un resultado de búsqueda debería tener un enlace "self" que muestre la búsqueda realizada.',

  // Profiles
  'profile-type': 'El perfil {profile} es para {expected}, pero esto es un {type}.',
  'profile-choice': 'El valor debe cumplir uno de {allowed}. Frente al más cercano: {cause}',
  'type-not-allowed': '{element} debe ser de tipo {allowed}; se encontró {type}.',
  'fixed-value': 'El valor debe ser exactamente {expected}; se encontró {value}.',
  'fixed-value/extensions': 'El valor está fijado en {expected}, sin extensiones. Elimínelas.',
  'pattern-value': 'El valor debe incluir {expected}; se encontró {value}.',
  'pattern-value/primitive': 'El valor debe ser {expected}; se encontró {value}.',
  'min-value': 'El valor debe ser como mínimo {limit}; se encontró {value}.',
  'max-value': 'El valor debe ser como máximo {limit}; se encontró {value}.',
  'max-length': 'El valor admite como máximo {max} caracteres; se encontraron {count}.',
  'min-length': 'El valor debe tener al menos {min} caracteres; se encontraron {count}.',
  regex: 'El valor debe coincidir con {expression}; se encontró {value}.',
  'decimal-places': 'El valor admite como máximo {max} decimales; se encontraron {count}.',
  'max-size': 'El contenido admite como máximo {max} bytes; se encontraron {count}.',
  'value-required': '{element} debe tener un valor; una extensión no puede sustituirlo.',
  'value-required/alternatives': '{element} debe tener un valor o una de estas extensiones: {allowed}.',
  'not-must-support': '{element} no es must-support en el perfil, así que el receptor puede ignorarlo.',
  guide: '{text}',
  'not-checked-profile':
    'El perfil {url} no está disponible y no se comprobó. Instale su ámbito o cargue sus definiciones.',
  'not-checked-profile/version': 'El perfil {url} no se comprobó: las versiones disponibles son {allowed}.',
  'not-checked-profile/base':
    'El perfil {profile} no se comprobó: no tiene snapshot y deriva de {other}, que no está cargado. Cargue el paquete que lo define.',
  'not-checked-profile/broken':
    'El perfil {profile} es defectuoso y no se comprobó: {human}. Cargue una copia corregida.',
  'not-checked-profile/named':
    '{element} remite al perfil {profile}, que no está disponible y no se comprobó. Cargue su definición.',
  'not-checked-depth': 'No se comprobó contra {profile}: está a más de {limit} referencias en una cadena de perfiles.',
  'not-checked-range':
    'El valor no se comprobó contra el límite {limit}: no tiene número o su unidad no se puede convertir.',
  'not-checked-regex':
    'El valor no se comprobó contra la expresión regular {expression}, que es incorrecta, no se admite o tarda demasiado con él.',
  'not-checked-size': 'No se comprobó el límite de {max} bytes: el adjunto tiene url, pero no data ni size.',
  'phrase/cause': 'en {element}: {error}',
  'phrase/beyond-specification': 'Aquí el validador de HL7 es más estricto que la especificación, y lo seguimos.',

  // Invariants
  invariant: 'No se cumple la regla {key}: {human}',
  'invariant/precision':
    'No se cumple la regla {key}: {human} (Las fechas tienen distinta precisión y se solapan en UTC. El validador de HL7 lo rechaza, y es más estricto que el texto de la especificación. Indique la hora en ambas o en ninguna.)',
  'invariant/absent-value':
    'No se cumple la regla {key}: {human} (Un elemento que se compara no tiene valor. El validador de HL7 lo rechaza, y es más estricto que el texto de la especificación. Indique el valor u omita el elemento.)',
  'invariant/stricter':
    'No se cumple la regla {key}: {human} (El validador de HL7 ejecuta la expresión publicada, que aquí es más estricta que el texto de la especificación: {expression})',
  'invariant/warning': 'No se cumple la regla {key}: {human}',
  'invariant/best-practice': 'No se sigue la buena práctica {key}: {human}',
  'invariant/contained-unused':
    'Nada en el contenedor lleva al recurso contenido "{id}" ({key}). Haga referencia a él con "#{id}" o elimínelo.',
  'invariant/contained-without-id':
    'Nada puede hacer referencia a este recurso contenido porque no tiene id ({key}). Asígnele uno y haga referencia a él, o elimínelo.',
  'invariant/unknown-escape':
    'La regla {key} del perfil tiene el escape desconocido {other} en una cadena, por lo que el validador de HL7 rechaza aquí cualquier valor. El perfil debe duplicar la barra inversa en: {expression}',
  'not-checked-invariant': 'No se comprobó la regla {key} porque no se pudo evaluar su expresión: {detail}',
  'not-checked-invariant/syntax':
    'No se comprobó la regla {key} porque su expresión no es FHIRPath válido ({detail}). Corríjala en el perfil: {expression}',
  'not-checked-invariant/xpath':
    'La regla {key} no se comprobó, ni aquí ni en el resto de esta entrada, porque solo está expresada en XPath. Compruébela usted: {human}',
  'not-checked-invariant/value-set':
    'No se comprobó la regla {key} porque busca un código en contenido que no está cargado. Cargue {detail} por completo para comprobarla.',
  'not-checked-invariant/profile':
    'No se comprobó la regla {key} porque no se dispone del perfil {detail}. Cárguelo para comprobarla.',
  'not-checked-invariant/reference':
    'No se comprobó la regla {key} porque necesita el destino de "{detail}", que no está en esta entrada. Valide ambos en un mismo Bundle para comprobarla.',

  // Codes
  'binding-required': 'Se esperaba un código del conjunto de valores {valueSet}, pero se encontró {found}. {advice}',
  'binding-required/uncoded-unit':
    'Se esperaba una unidad del conjunto de valores {valueSet}, pero se encontró {found}. Añada "system" y "code". {advice}',
  'binding-required/other-release':
    'Se requiere un código del conjunto de valores {valueSet} y solo se da la extensión de otra versión de FHIR. Añada el código más cercano, si lo hay.',
  'binding-maximum':
    'Aquí solo se permiten códigos del conjunto de valores {valueSet}, pero se encontró {found}. {advice}',
  'binding-extensible':
    'Se esperaba un código del conjunto de valores {valueSet}, salvo que ninguno sirva, pero se encontró {found}. {advice}',
  'binding-preferred': 'Se prefiere un código del conjunto de valores {valueSet}, pero se encontró {found}. {advice}',
  'binding-to-code-system':
    'El enlace nombra {valueSet}, que es un sistema de códigos. Corrija el perfil para que nombre un conjunto de valores.',
  'not-checked-binding': 'El código no se comprobó con el conjunto de valores obligatorio {valueSet}: {reason}',
  'not-checked-binding/advisory': 'El código no se comprobó con el conjunto de valores {valueSet}: {reason}',
  'unknown-code': 'El sistema de códigos {system} no tiene el código "{code}". {advice}',
  'inactive-code': 'El código "{code}" de {system} ya no está activo. Use un código vigente en los datos nuevos.',
  'abstract-code': 'El código "{code}" de {system} es abstracto: solo agrupa otros códigos. Use uno de ellos.',
  'wrong-display':
    '"{display}" no es un nombre del código "{code}" en {system}. Escriba "{suggestion}" o revise el código.',
  'code-without-system':
    'El código "{code}" no tiene sistema, por lo que carece de significado definido. Añada "system".',
  'system-not-absolute': 'El sistema "{system}" no es un URI absoluto. {advice}',
  'system-not-code-system': '{system} no es un sistema de códigos. {advice}',
  'system-not-code-system/page':
    '{system} no es un sistema de códigos, por lo que no se comprobaron sus códigos. {advice}',
  'system-misspelt':
    'El sistema de códigos {system} es desconocido, por lo que no se comprobaron sus códigos. {advice}',
  'system-misspelt/rejected': '{system} no es la URL de un sistema de códigos, aunque se parece a una. {advice}',
  'system-unknown':
    '{system} no es ninguno de los sistemas de códigos de HL7 cargados, por lo que no se comprobaron sus códigos. El validador de HL7 lo rechaza, salvo que lo defina un paquete más reciente. {advice}',
  'not-checked-code': 'El código "{code}" no se comprobó: {system} no está cargado, o no por completo.',
  'not-checked-code/any-system':
    'No se comprobaron el sistema {system} ni el display: se conocen los códigos de {valueSet}, pero no la URL de su sistema.',
  'not-checked-code/many': '{system} no está cargado, o no por completo. Códigos sin comprobar: {count}.',
  'not-checked-display':
    'El texto "{display}" no se comprobó: no se dispone de todos los nombres de los códigos de {system}.',
  'not-checked-display/supplement':
    'El texto "{display}" no se comprobó: puede provenir del suplemento {missing}, que no está cargado.',
  'unit-not-allowed': 'El perfil permite las unidades {allowed}, pero se encontró {found}. Convierta la cantidad.',
  'media-type-not-allowed':
    'El perfil permite los tipos de contenido {allowed}, pero se encontró "{found}". Envíe uno de ellos.',
  'phrase/write-unit': 'Escriba una unidad UCUM, como mg/dL. El nombre de algo que se cuenta va entre llaves.',
  'phrase/no-code': 'un valor sin código',
  'phrase/did-you-mean-code': '¿Quiso decir {suggestion}?',
  'phrase/choose-code': 'Elija uno de sus códigos.',
  'phrase/allowed-codes': 'Use uno de estos: {allowed}.',
  'phrase/allowed-codes-of': 'Use uno de estos códigos de {expected}: {allowed}.',
  'phrase/set-absent': 'no se dispone del conjunto de valores. Cargue el paquete que lo define.',
  'phrase/members-unknown': 'depende de contenido que no está cargado. Cargue {missing} por completo.',
  'phrase/other-version':
    'El conjunto de valores toma sus códigos de la versión {expected} de {system}, y el Coding indica la versión {version}. Corrija "version" u omítalo.',
  'phrase/listed-but-unknown':
    'El conjunto de valores enumera el código, pero {system} no lo define. Elija otro código o corrija el sistema de códigos.',
  'phrase/check-system': 'Revise la URL o cargue ese paquete.',
  'phrase/usage-unknown': 'el recurso no indica si el enlace se aplica a este uso.',
  'phrase/use-system-url': 'Escriba la URL completa del sistema de códigos, o un OID como urn:oid:….',
  'phrase/is-supplement': 'Es un suplemento: indique el sistema que complementa, {suggestion}.',
  'phrase/is-value-set': 'Es un conjunto de valores: indique el sistema que define el código.',
  'phrase/is-value-set-of': 'Es un conjunto de valores: indique el sistema que define el código ({suggestion}).',
  'phrase/is-page': 'Es una página web: use la URL canónica que indica la página.',

  // Terminology resources
  'code-system-content':
    'El sistema de códigos tiene conceptos, pero su contenido es "not-present". Cambie "content" o quite los conceptos.',
  'code-system-content/empty':
    'El sistema de códigos es "complete" pero no tiene conceptos. Añádalos o cambie "content".',
  'code-system-count': 'El recuento es {stated}, pero el número de conceptos es {count}. Corrija el recuento.',
  'code-system-count/part':
    'El recuento es {stated}, pero solo esta parte ya enumera {count}. Indique el tamaño de todo el sistema.',
  'code-system-supplement':
    'Un suplemento necesita tanto "supplements" como el contenido "supplement". Indique ambos o ninguno.',
  'code-system-supplement/case':
    'Un suplemento hereda de su sistema la distinción de mayúsculas. Quite "caseSensitive".',
  'code-system-value-set':
    '{valueSet} debe incluir todo este sistema de códigos y nada más. Indique otro conjunto o quite "valueSet".',
  'code-system-property': 'La propiedad "{name}" ya está declarada. Quite una de las declaraciones.',
  'code-system-property/relative': 'El URI de la propiedad, "{uri}", debe ser absoluto.',
  'code-system-property/not-standard': '{uri} no es una de las propiedades estándar. Use un URI propio.',
  'code-system-property/other-code':
    'El código "{name}" pertenece a una propiedad estándar distinta de {uri}. Cambie el código o el URI.',
  'code-system-property/type': 'La propiedad estándar {uri} es de tipo {expected}, no {found}.',
  'concept-property':
    'La propiedad "{name}" está declarada como {declared}, pero este valor es de tipo {type}. Cambie uno de los dos.',
  'concept-property/undeclared': 'La propiedad "{name}" no está declarada. Añádala a CodeSystem.property.',
  'concept-property/link':
    'La propiedad "{name}" debe nombrar un concepto de este sistema de códigos, y "{code}" no lo es.',
  'value-set-system': 'El sistema "{system}" incluye una versión. Pase la versión a "version".',
  'value-set-system/oid': '{system} es el OID de {suggestion}. Escriba esa URL, como hacen las instancias.',
  'value-set-parameter':
    'El conjunto de valores no declara el parámetro "{name}". Declárelo con la extensión valueset-parameter o corrija el nombre.',
  'value-set-parameter/value': 'Un filtro tiene un valor o la extensión cqf-expression. Dele exactamente uno.',
  'value-set-parameter/language': 'La expresión de un filtro debe estar en text/fhirpath, no en {found}. Reescríbala.',
  'value-set-parameter/syntax': 'La expresión del filtro no es FHIRPath ({reason}). Corríjala.',
  'value-set-parameter/unused': 'Ningún filtro usa el parámetro "{name}". Úselo o quítelo.',
  'value-set-parameter/name':
    'El parámetro "{name}" podría confundirse con uno de $expand. Empiece su nombre por "p-".',
  'value-set-parameter/unbound':
    '{valueSet} requiere el parámetro "{name}". Dele un valor con la extensión binding-parameter.',
  'value-set-parameter/surplus': '{valueSet} no admite el parámetro "{name}". Quítelo o corrija el nombre.',
  'value-set-filter':
    'El filtro sobre "{property}" necesita un valor de tipo {type}, como {expected}, pero tiene "{value}".',
  'value-set-filter/operator': 'El filtro "{property}" no admite el operador "{op}". Use uno de estos: {operators}.',
  'value-set-filter/property': '{system} no declara ninguna propiedad ni filtro "{property}". Revise el nombre.',
  'value-set-filter/regex': '"{value}" no es una expresión regular bien formada.',
  'value-set-filter/concept-regex': 'Una expresión regular no se aplica a "concept". Filtre por "code".',
  'not-checked-import': 'No se dispone del conjunto de valores importado {url}, por lo que no se comprobó.',

  // Narratives
  'narrative-syntax': 'No se puede leer la narrativa en su línea {line}, columna {column}. {reason}',
  'phrase/narrative-no-markup':
    'Se esperaba XHTML, pero hay texto simple. Póngalo dentro de <div xmlns="http://www.w3.org/1999/xhtml">…</div>.',
  'narrative-root': 'Una narrativa debe ser un único <div>, pero esta es un <{name}>. Póngala dentro de un <div>.',
  'narrative-namespace':
    'El <{name}> de la narrativa no está en el espacio de nombres de XHTML. Póngale xmlns="{expected}".',
  'narrative-element':
    'Una narrativa no puede usar <{name}>. Use solo elementos básicos de texto, lista, tabla, enlace e imagen, en minúsculas.',
  'narrative-attribute':
    'En una narrativa, <{element}> no puede tener el atributo "{name}". Elimínelo; para la apariencia, use style.',
  'narrative-attribute/list':
    'En una narrativa, <{element}> no puede tener el atributo "{name}". Use style o escriba los números como texto.',
  'narrative-nesting': '<{element}> no puede ir dentro de <{other}>. Cierre antes el <{other}>.',
  'narrative-nesting/child':
    '<{element}> solo puede contener {allowed}, pero contiene {found}. Póngalo dentro de uno de ellos.',
  'narrative-nesting/parent': '<{element}> está en <{name}>. Póngalo directamente en uno de estos: {allowed}.',
  'narrative-nesting/void': '<{element}> no puede tener contenido. Termine su etiqueta con "/>".',
  'narrative-empty': 'La narrativa no tiene texto ni imagen. Añada contenido u omita la narrativa.',
  'narrative-url': 'La URL "{url}" contiene el carácter "{found}". Codifíquelo con %, como %20 para un espacio.',
  'narrative-url/empty':
    'Un enlace o una imagen de la narrativa tiene la URL vacía. Indique una o elimine el elemento.',
  'narrative-url/data':
    '"{url}" no es una URL de datos válida. Se esperaba un tipo de medio, una coma y los datos, como en data:image/png;base64,iVBO…',
  'narrative-link-scheme':
    'Un visor no puede seguir el enlace "{url}". Enlace a una dirección web o a "#id", o elimine el enlace.',
  'narrative-link-scheme/script': 'El enlace "{url}" ejecuta un script, algo prohibido en una narrativa. Elimínelo.',
  'narrative-link-scheme/unusual':
    'Muchos visores no pueden seguir el enlace "{url}". Prefiera http, https, mailto o tel.',
  'narrative-link-target':
    'La narrativa enlaza a "#{id}", pero nada tiene ese id ni ese nombre de ancla. Añada el destino o corrija el enlace.',
  'narrative-link-target/several':
    'La narrativa enlaza a "#{id}", que tiene {count} destinos. Dé a cada uno su propio id.',
  'narrative-link-target/image':
    'La narrativa muestra la imagen "#{id}", pero nada tiene ese id. Incluya un Binary con ese id o corrija el origen.',
  'narrative-link-target/images': 'El origen de imagen "#{id}" tiene {count} destinos. Dé a cada uno su propio id.',
  'narrative-duplicate-id':
    'El id o nombre de ancla "{id}" se usa más de una vez en la narrativa. Dé uno distinto a cada elemento.',
  'narrative-language':
    'El idioma del recurso es "{language}". Ponga en el <div> de la narrativa lang="{language}" y xml:lang="{language}".',
  'narrative-language/differs':
    'El idioma del recurso es "{language}", pero su narrativa está marcada como "{found}". Haga que coincidan.',
  'narrative-language/mixed':
    'La narrativa tiene secciones por idioma ({found}) y también contenido fuera de ellas. Ponga ese contenido en una sección.',
  'narrative-language-control':
    'El perfil exige una sección de la narrativa en "{language}", pero solo hay: {found}. Añada <div xml:lang="{language}">.',
  'narrative-language-control/forbidden':
    'El perfil prohíbe las secciones por idioma en la narrativa, pero hay: {found}. Escríbala en un solo idioma.',
  'narrative-language-control/required':
    'El perfil exige secciones por idioma en la narrativa. Ponga el contenido en un <div> interior con xml:lang.',
  'narrative-language-control/no-sections':
    'El perfil pide una sección de la narrativa en "{language}" y no hay secciones. Añada <div xml:lang="{language}">.',
  'narrative-language-control/no-language':
    'El perfil pide una sección de la narrativa en el idioma del recurso, pero este no lo indica. Complete language.',
  'narrative-source-control':
    'El perfil exige que cada parte de la narrativa indique su origen. Ponga "{found}" en un elemento con una de las clases {allowed}.',
  'narrative-source-control/other-class':
    'La clase de "{found}" no indica su origen. Añada una de las clases {allowed}.',
  'narrative-text-link': 'El textLink indica el id "{id}", que no está en la narrativa. Añádalo allí o corrija htmlid.',
  'narrative-text-link/data':
    'El data "{url}" del textLink debe coincidir con un elemento o recurso, pero coincide con {count}. Corríjalo.',

  // Questionnaires
  'questionnaire-missing':
    'El cuestionario {url} es obligatorio pero no está disponible. Cárguelo o inclúyalo en "contained".',
  'questionnaire-missing/unnamed': 'La respuesta debe indicar su cuestionario. Añada "questionnaire".',
  'not-checked-questionnaire':
    'El cuestionario {url} no está disponible, por lo que no se comprobaron los ítems. Cárguelo o inclúyalo en "contained".',
  'not-checked-questionnaire/unnamed':
    'La respuesta no indica ningún cuestionario, por lo que no se comprobaron sus ítems.',
  'not-checked-question': 'La regla {url} de la pregunta "{linkId}" no se pudo evaluar aquí.',
  'not-checked-question/enabled':
    'No se pudo determinar si "{linkId}" está habilitado, así que puede responderse o no.',
  'questionnaire-period':
    'La respuesta es del {found}, pero el cuestionario rige de {start} a {end}. Revise la fecha y la versión.',
  'item-unknown': 'El cuestionario no tiene el ítem "{linkId}". Corrija el linkId o quite el ítem.',
  'item-misplaced': 'El ítem "{linkId}" va dentro de "{parent}". Muévalo allí.',
  'item-misplaced/top': 'El ítem "{linkId}" va en el nivel superior. Muévalo allí.',
  'item-misplaced/beside-answer': '"{linkId}" es una pregunta, así que sus ítems van en "answer.item". Muévalos allí.',
  'item-order': 'El ítem "{linkId}" debe ir antes de "{previous}", como en el cuestionario.',
  'item-repeated': 'El ítem "{linkId}" no es repetible, pero aparece {count} veces. Deje uno.',
  'item-text': 'El texto de "{linkId}" es "{text}", pero el cuestionario dice "{wording}". Cópielo u omita "text".',
  'item-disabled': '"{linkId}" tiene respuesta, pero las demás respuestas no lo habilitan. Quítelo o cámbielas.',
  'item-disabled/unanswered':
    '"{linkId}" tiene respuesta, pero su condición != se refiere a una pregunta sin responder. El validador de HL7 la da por incumplida, y es más estricto que la especificación. Responda esa pregunta o quite este ítem.',
  'item-not-question':
    '"{linkId}" es de tipo {type} y no admite respuesta. Quite "answer"; los ítems de un grupo van en "item".',
  'enable-when-target':
    'La condición se refiere a "{linkId}", que no existe en este cuestionario. Corrija "enableWhen.question".',
  'enable-when-target/inner':
    'La condición se refiere a "{linkId}", que es este ítem o está dentro de él. Indique una pregunta externa.',
  'enable-when-target/later': 'La condición se refiere a "{linkId}", que aparece después. Adelante esa pregunta.',
  'derived-item': '"{linkId}" debe mantener el límite que fija "{element}" en {url}.',
  'derived-item/new': '{url} no tiene el ítem "{linkId}". Quítelo o declare que este cuestionario extiende aquel.',
  'derived-item/option': '{found} no es una opción de "{linkId}" en {url}. Quítela.',

  // Answers
  'answer-required': 'El ítem "{linkId}" es obligatorio. Respóndalo.',
  'answer-required/unfinished': 'El ítem "{linkId}" es obligatorio. Respóndalo antes de completar la respuesta.',
  'answer-count': '"{linkId}" admite una respuesta, pero tiene {count}. Deje una.',
  'answer-count/few': 'El número de respuestas a "{linkId}" debe ser al menos {bound}, no {count}.',
  'answer-count/many': 'El número de respuestas a "{linkId}" puede ser como máximo {bound}, no {count}.',
  'answer-type': 'La respuesta a "{linkId}" debe ser de tipo {expected}, no {type}.',
  'answer-option': '"{found}" no es una opción de "{linkId}". Use una de estas: {options}.',
  'answer-option/value-set':
    '"{found}" no está en el conjunto de valores {url}, que contiene las opciones de "{linkId}". {advice}',
  'answer-option/uncoded': 'Las opciones de "{linkId}" son los códigos de {url}. Dé la respuesta como "valueCoding".',
  'answer-option/as-text':
    'El texto "{found}" nombra una de las opciones de "{linkId}". Dé esa opción como "valueCoding".',
  'answer-exclusive': '"{found}" excluye cualquier otra respuesta a "{linkId}". Quite esta o las demás.',
  'answer-range': 'La respuesta a "{linkId}" debe ser al menos {bound}, no {found}.',
  'answer-range/above': 'La respuesta a "{linkId}" debe ser como máximo {bound}, no {found}.',
  'answer-range/units':
    '{found} no se puede comparar con {bound}, el límite de "{linkId}". Ambos necesitan "system" y "code" de unidades convertibles.',
  'answer-decimals': '{found} tiene demasiados decimales para "{linkId}". Redondee a {bound}.',
  'answer-length': 'La longitud de la respuesta a "{linkId}" debe ser como máximo {bound}, no {count}.',
  'answer-length/short': 'La longitud de la respuesta a "{linkId}" debe ser al menos {bound}, no {count}.',
  'answer-format': 'La respuesta a "{linkId}" debe ajustarse a {pattern}, y "{found}" no lo hace.',
  'answer-format/line-break': '"{linkId}" admite una sola línea. Quite los saltos de línea.',
  'answer-unit': 'La unidad de {found} no se permite en "{linkId}". Use una de estas: {options}.',
  'answer-unit/value-set':
    'La unidad de {found} no está en el conjunto de valores {url}, que contiene las unidades de "{linkId}". {advice}',
  'answer-unit/text': '"{linkId}" llama a esta unidad "{wording}". Escríbalo así en "unit".',
  'answer-attachment': 'El tipo de contenido "{found}" no se permite en "{linkId}". Use uno de estos: {options}.',
  'answer-attachment/size': 'Un adjunto de "{linkId}" puede tener como máximo {bound} bytes, no {count}.',
  'answer-reference': '"{linkId}" debe referirse a uno de {options}, no a {found}.',
  'answer-reference/implied': '"{linkId}" debe referirse a uno de {options}, pero la URL sugiere {found}.',
  'answer-reference/no-type': '"{linkId}" debe referirse a un recurso, y {found} no es un tipo de recurso.',
  'answer-reference/profile': 'El recurso al que se refiere "{linkId}" debe cumplir uno de estos perfiles: {options}.',

  // Measures
  'measure-content':
    'La medida no tiene ningún grupo, así que no se puede comparar ningún informe con ella. Añada uno.',
  'measure-content/population': 'El grupo no tiene ninguna población. Añada una.',
  'measure-content/code': 'Hay varios {element}, y un informe no podría nombrar este. Dele un código.',
  'measure-criteria': 'La biblioteca {url} no define "{name}". Nombre una de sus definiciones.',
  'measure-criteria/no-library':
    'El criterio es CQL, pero la medida no nombra ninguna biblioteca. Añada a Measure.library la que lo define.',
  'measure-criteria/unqualified':
    'La medida tiene {count} bibliotecas. Ponga el nombre de una, y un punto, delante de "{name}".',
  'measure-criteria/library':
    'Exactamente una biblioteca de la medida debe llamarse "{name}", y hay {count}. Corrija la expresión o Measure.library.',
  'measure-criteria/elm':
    'La biblioteca {url} no contiene ELM legible. Añada su CQL compilado como contenido de tipo application/elm+xml.',
  'measure-report': 'La medida no tiene ningún {element} con este código o linkId. Use uno de: {allowed}.',
  'measure-report/unnamed': 'Nada indica qué {element} de la medida es este. Dele el código que tiene allí.',
  'measure-report/repeated': 'El {element} {expected} de la medida se informa dos veces. Quite uno.',
  'measure-report/missing': 'No se informa el {element} {expected} de la medida. Añádalo.',
  'measure-count': 'El recuento es {found}, pero los sujetos listados son {count}. Haga que coincidan.',
  'measure-count/subjects': 'Solo un informe de tipo subject-list lista sus sujetos. Quítelos o cambie el tipo.',
  'measure-count/missing': 'La población no tiene recuento. Añada uno.',
  'measure-score': 'Una medida con puntuación {type} requiere un measureScore con valor. Añádalo.',
  'measure-score/prohibited': 'Un informe {type} no tiene puntuación. Quite measureScore.',
  'measure-score/range': 'Una proporción está entre 0 y 1, y esta es {found}. Corríjala.',
  'measure-score/unitless': 'Una proporción no tiene unidad. Quite {element}.',
  'measure-score/unit': 'La medida requiere la unidad {expected}. Dé a la puntuación ese sistema y ese código.',
  'measure-score/no-unit': 'La razón no tiene unidad codificada. Añada una.',
  'not-checked-measure':
    'La medida {url} no está cargada, así que el informe no se comparó con ella. Cárguela para comprobarlo.',
  'not-checked-measure/unnamed': 'El informe no nombra ninguna medida, así que no se comparó con ninguna.',
  'not-checked-measure/scoring':
    'La medida no tiene un tipo de puntuación conocido, así que no se comprobaron las puntuaciones del informe.',
  'not-checked-measure/subjects':
    'La lista de sujetos no está en esta entrada, así que el recuento no se comparó con ella.',
  'not-checked-measure/library':
    'La biblioteca {url} no está cargada, así que no se buscaron en ella los criterios. Cárguela para comprobarlo.',
  'not-checked-measure/criteria':
    'Los criterios no se compilan ni se ejecutan. Solo se buscan en las bibliotecas de la medida los nombres CQL de los estratificadores.',

  // Search parameters
  'search-parameter': 'El tipo es {found}, pero {url} tiene el tipo {expected}. Haga que coincidan.',
  'search-parameter/base': 'Esto deriva de {url}, que no se aplica a {found}. Use solo sus bases: {allowed}.',
  'search-parameter/expression':
    'Esto deriva de {url}, cuya expresión es {expected}. Compruebe que ambas encuentran lo mismo.',
  'search-components':
    'Un parámetro de búsqueda compuesto requiere al menos dos componentes. Añádalos o cambie el tipo.',
  'search-expression': 'La expresión {fault}. Corríjala, o corrija la base.',
  'not-checked-search-parameter':
    'El parámetro de búsqueda {url} no está cargado, así que esto no se comparó con él. Cárguelo para comprobarlo.',

  // StructureDefinitions
  'definition-path':
    'La base no tiene el elemento {id}, así que no se puede generar el snapshot. Corrija la ruta; bajo una elección, limítela antes a un tipo.',
  'definition-path/choice':
    '{id} nombra un tipo que la base no permite en esta elección. Use uno de los tipos de la base.',
  'definition-path/root': 'La ruta de {id} debe empezar por el tipo de la definición, {name}.',
  'definition-path/order': 'Un diferencial mantiene el orden de su base. Ponga {id} antes de {previous}.',
  'definition-cardinality': '{id} tiene min {found}, pero su base exige {min}. Un perfil solo puede aumentarlo.',
  'definition-cardinality/crossed':
    'Con lo que dice su base, {id} tiene min {min} y max {max}, que ninguna instancia puede cumplir. Respete la cardinalidad de la base.',
  'definition-cardinality/max': '{id} tiene max {found}, pero su base permite {max}. Un perfil solo puede reducirlo.',
  'definition-type': '{id} tiene el tipo {found}, que su base no permite. Use uno de: {allowed}.',
  'definition-type/missing':
    'En un snapshot, {id} necesita un type o un contentReference. Añada uno o genere de nuevo el snapshot.',
  'definition-type/target':
    '{id} puede apuntar a {url}, que su base no permite. Use uno de estos, o un perfil suyo: {allowed}.',
  'definition-profile': '{url} es para {found}, pero el tipo del elemento es {code}. Cambie el perfil o el tipo.',
  'definition-profile/target':
    'Una referencia apunta a un recurso, y {url} no define ninguno. Indique un recurso o un perfil de recurso.',
  'definition-profile/canonical':
    'Un canonical apunta a un recurso con url, y {url} no define ninguno. Cambie el destino o use Reference.',
  'definition-profile/modifier': '{url} es una extensión modificadora. Póngala en modifierExtension.',
  'definition-profile/not-modifier': '{url} no es una extensión modificadora. Póngala en extension.',
  'definition-property': '{id} indica {name}, que no se aplica a {found}. Quítelo o cambie el tipo.',
  'definition-property/meaning':
    'Un perfil no puede decir qué significa la ausencia de {id}. Quite meaningWhenMissing.',
  'definition-property/must-support':
    'La base exige soportar {id}, y un perfil no puede anularlo. Quite mustSupport o póngalo en true.',
  'definition-binding':
    'El enlace de {id} en la base es required, y un perfil no puede hacerlo {found}. Manténgalo en required.',
  'definition-binding/wider':
    'El conjunto de valores de {id} contiene "{code}", que no está en {valueSet}, exigido por la base. Use un subconjunto de este.',
  'definition-binding/not-value-set':
    'Un enlace nombra un conjunto de valores, y {url} no lo es. Indique uno que incluya estos códigos.',
  'definition-value': 'El valor {name} de {id} es de tipo {found}. Dele el tipo del elemento: {codes}.',
  'definition-value/changed':
    'La base fija {id} en {expected}, así que ninguna instancia podría tener otro valor. Mantenga el de la base.',
  'definition-slicing':
    '{id} no se repite ni es una elección, así que no admite slicing. Restrinja el propio elemento.',
  'definition-slicing/root': 'El elemento raíz no admite slicing. Quítelo.',
  'definition-slicing/changed':
    'La base divide {id} como "{expected}". Mantenga sus discriminadores, su orden y reglas al menos igual de estrictas.',
  'definition-slicing/required-type':
    '{id} es obligatorio, así que {slice} nunca puede aparecer. Quite ese segmento o el mínimo.',
  'definition-slicing/closed':
    'El slicing de la base es cerrado, así que no se puede añadir {id}. Subdivida uno de los slices de la base.',
  'definition-slicing/missing':
    'Nada indica cómo distinguir el slice {id} de los demás. Añada antes un elemento con slicing.',
  'definition-slicing/redefined':
    'El slice {id} indica un slicing distinto del de su elemento, "{entry}". Ponga todos los discriminadores en el elemento o subdivida en un perfil derivado.',
  'definition-discriminator': 'El discriminador "{path}" {fault}. Indique una ruta desde el elemento dividido.',
  'definition-discriminator/untyped':
    'El discriminador "{path}" {fault}, así que nada coincidirá con un slice. Indique una ruta desde el elemento dividido.',
  'definition-base':
    'Un perfil tiene el tipo de su base, {expected}, pero este indica {found}. Cambie type o baseDefinition.',
  'definition-base/kind':
    'La base es de clase {expected}, pero esta definición indica {found}. Cambie kind o baseDefinition.',
  'definition-base/derivation':
    'Una definición con base debe indicar cómo deriva de ella. Indique derivation; "constraint" para un perfil.',
  'definition-base/same-type':
    'Una especialización define un tipo nuevo, pero {type} es el de su base. Cambie type o use derivation "constraint".',
  'definition-base/itself': 'La definición se nombra a sí misma como base. Cambie url o baseDefinition.',
  'definition-base/logical-type':
    'FHIR no define el tipo "{name}". Un modelo lógico nombra su tipo con una URL, como la suya propia: {url}',
  'definition-compliance': 'Para cumplir con {url}, {id} necesita {expected}. Añada esa regla o quite la declaración.',
  'definition-compliance/advice':
    'Para cumplir con {url}, {id} necesita {expected}, aunque el validador de HL7 acepta la declaración. Añada esa regla o quite la declaración.',
  'definition-invariant': 'La expresión de {name} {fault}. Corríjala.',
  'definition-invariant/differential':
    'La expresión de {name} {fault}. Corríjala: será un error cuando la definición tenga snapshot.',
  'definition-invariant/key': 'La clave {name} ya corresponde a otra expresión. Dé a este invariante su propia clave.',
  'definition-invariant/source':
    'Un diferencial solo contiene sus propios invariantes, pero {name} procede de {url}. Quite source o el invariante.',
  'phrase/expression-syntax': 'no es FHIRPath ({reason})',
  'phrase/expression-name': 'nombra "{name}", que no es un elemento en ese lugar',
  'definition-extension': 'El diferencial no fija Extension.url. Dele el fixedUri {url}.',
  'definition-extension/url': 'Extension.url está fijado en {found}, pero la URL de la definición es {url}. Iguálelos.',
  'definition-extension/context': 'El contexto {path} no es un elemento de esta versión de FHIR. Corrija la ruta.',
  'definition-extension/not-extension': 'Solo una extensión tiene contexto. Quítelo.',
  'definition-obligation':
    'Un perfil de obligaciones no puede definir así {name} de {id}. Llévelo a un perfil ordinario.',
  'definition-obligation/element':
    'Un perfil de obligaciones solo trata elementos de su base, y {id} no lo es. Añádalo antes a la base.',
  'definition-obligation/derivation': 'Un perfil de obligaciones restringe su base. Use derivation "constraint".',
  'definition-obligation/inherited':
    '{url} no es un perfil de obligaciones con la misma base que este. Herede obligaciones solo de uno que lo sea.',
  'snapshot-despite-error': 'Esto no cambia la instantánea, pero validar el perfil da un error aquí: {fault}',
  'not-checked-definition':
    'La base {url} no está cargada o es defectuosa, así que los elementos no se comprobaron con ella. Cárguela para comprobarlos.',
  'not-checked-definition/profile':
    'El perfil {url} no está cargado, así que no se comprobó si encaja aquí. Cárguelo para comprobarlo.',
  'not-checked-definition/element':
    'El perfil {profile} restringe {element}, que su base no tiene, así que no se comprobó. Corrija el perfil.',
  'not-checked-definition/within':
    'No se comprobó lo que el perfil {profile} dice de {element}: está dentro de {other}, que no está cargado. Cargue su definición.',
  'not-checked-definition/binding':
    'No se comprobó si el conjunto de valores de {id} está dentro de {valueSet}, de la base: uno de ellos no se puede enumerar aquí.',
  'not-checked-definition/complies':
    'Se comprobó la declaración de cumplir con {url}, salvo los perfiles de tipo y de destino y los conjuntos de valores que no se pueden enumerar.',
  'not-checked-definition/legacy': 'Antes de STU3 solo se comprueban con la base las rutas del diferencial.',

  // Errata
  erratum:
    'El validador de HL7 rechazará esto, aunque cumple la intención de la guía (errata {erratum}). Intención: {expected} Según lo publicado: {error}',
  'erratum/accepted':
    'El validador de HL7 aceptará esta parte, aunque incumple la intención de la guía (errata {erratum}). Intención: {expected} Se encontró: {error}',
};
