import type { Messages } from './en.js';

export const fr: Messages = {
  // Input
  'input-empty': 'L’entrée est vide. Une ressource FHIR en JSON ou en XML est attendue.',
  'input-format': 'Un objet JSON ou un élément XML est attendu, mais le texte commence par "{found}".',
  'input-format/array':
    'Une seule ressource est attendue, pas un tableau. Placez les ressources dans un Bundle, ou une par ligne dans un fichier NDJSON.',
  'input-format/ndjson':
    'Un deuxième objet JSON commence ici, comme en NDJSON. Validez chaque ligne séparément ou placez les ressources dans un Bundle.',
  'input-format/value': 'Une ressource sous forme d’objet, de texte ou d’octets est attendue ; trouvé : {type}.',
  'input-format/quoted':
    'La ressource est dans une chaîne JSON : elle a été sérialisée deux fois. Ne la sérialisez qu’une fois.',
  'input-format/turtle':
    'Ceci est du RDF Turtle, qui n’est pas pris en charge. Fournissez la ressource en JSON ou en XML.',
  'input-format/hl7v2': 'Ceci est un message HL7 version 2. Une ressource FHIR en JSON ou en XML est attendue.',
  'input-format/other-xml':
    'Ce XML n’est pas du FHIR : sa racine est <{name}>. Une ressource dans l’espace de noms "{expected}" est attendue.',
  'input-format/binary':
    'Du texte JSON ou XML est attendu, pas des données binaires. S’il s’agit d’une archive, décompressez-la d’abord.',
  'input-encoding':
    'Ces octets ne sont pas de l’{expected} valide. Le fichier utilise sans doute une ancienne page de codes, comme windows-1252 : enregistrez-le en UTF-8.',
  'input-encoding/xml':
    'Ces octets ne sont pas valides en {expected}. Enregistrez le fichier en UTF-8 ou indiquez son véritable encodage dans la déclaration XML.',
  'input-encoding/not-utf8':
    'Le XML utilise ou déclare l’encodage "{encoding}". FHIR requiert UTF-8 : enregistrez le fichier ainsi et corrigez sa déclaration.',
  'input-encoding/unknown': 'L’encodage "{encoding}" n’est pas pris en charge. Enregistrez le fichier en UTF-8.',
  'limit-size':
    'L’entrée compte {count} octets et la limite est de {limit}. Scindez-la ou relevez la limite inputBytes.',
  'limit-depth': 'L’entrée compte plus de {limit} niveaux d’imbrication. Réduisez-les ou relevez la limite depth.',
  'limit-depth/cycle':
    'Cet objet se contient lui-même, ce que JSON ne peut exprimer. Désignez l’autre ressource par une Reference.',
  'limit-depth/narrative': 'Le texte narratif compte plus de {limit} niveaux d’imbrication. Réduisez-les.',

  // Streams, and choosing a release
  'limit-line': 'La ligne dépasse {limit} octets. Placez une ressource par ligne ou relevez la limite lineBytes.',
  'limit-size/stream': 'L’entrée dépasse {limit} octets. Scindez-la ou relevez la limite inputBytes.',
  'fhir-version/guessed':
    'La validation s’est faite en FHIR {version}, mais la structure est celle de FHIR {other} et aucun profil déclaré ne tranche. S’il s’agit de {other}, relancez avec {expected}.',
  'fhir-version/other':
    'La validation s’est faite en FHIR {version}, mais la structure est celle de FHIR {other}. Si c’est le cas, validez avec cette version ({expected}).',
  'phrase/no-issues': 'Tout est correct',

  // JSON
  'json-syntax':
    'Une valeur JSON est attendue ; trouvé : "{found}". Mettez le texte entre guillemets doubles et écrivez true et false en minuscules.',
  'json-syntax/comment': 'JSON n’admet pas de commentaires. Supprimez celui-ci.',
  'json-syntax/trailing-comma': 'JSON n’admet pas de virgule après le dernier élément. Supprimez-la.',
  'json-syntax/quotes': 'JSON exige des guillemets doubles droits (") ; trouvé : {found}. Remplacez les guillemets.',
  'json-syntax/number':
    '"{found}" n’est pas un nombre JSON. Écrivez des chiffres des deux côtés du point, sans signe plus ni zéro initial (123.0, 0.5) ; mettez le reste entre guillemets doubles.',
  'json-syntax/truncated':
    'Le JSON s’arrête avant d’être complet. Le texte est tronqué, ou il manque un guillemet, un crochet ou une accolade de fermeture.',
  'json-syntax/key': 'Un nom de propriété entre guillemets doubles est attendu ; trouvé : "{found}".',
  'json-syntax/colon': 'Un deux-points est attendu après le nom de la propriété ; trouvé : "{found}".',
  'json-syntax/separator':
    'Une virgule ou {expected} est attendu ; trouvé : {found}. Ajoutez la virgule, ou écrivez \\" pour un guillemet dans une chaîne.',
  'json-syntax/escape': '"{found}" n’est pas un échappement JSON. Écrivez \\\\ pour une barre oblique inverse.',
  'json-syntax/control':
    'Une chaîne JSON ne peut pas contenir le caractère de contrôle {found}. Fermez la chaîne, ou écrivez \\n pour un saut de ligne et \\t pour une tabulation.',
  'json-syntax/invisible':
    'JSON n’admet pas ici le caractère invisible {found}. Supprimez-le ou remplacez-le par une espace ordinaire.',
  'json-syntax/after-end':
    'La ressource est terminée, mais "{found}" la suit. Supprimez-le ou cherchez plus haut une accolade fermante en trop.',
  'duplicate-key':
    'La propriété "{name}" figure plusieurs fois dans cet objet, et les analyseurs ne gardent pas tous la même. N’en gardez qu’une.',

  // XML
  'xml-syntax': 'Le XML n’est pas bien formé : {detail}.',
  'xml-syntax/ampersand': 'XML n’admet pas de "&" isolé. Écrivez &amp;.',
  'xml-syntax/less-than':
    'Un attribut ne peut pas contenir "<". Écrivez &lt; ou ajoutez le guillemet fermant qui manque.',
  'xml-syntax/entity':
    'XML ne définit pas l’entité {found}. Écrivez le caractère lui-même ou son numéro, comme &#160; pour l’espace insécable.',
  'xml-syntax/end-tag':
    '</{name}> est attendu ; trouvé : {found}. Fermez chaque élément ; un élément sans contenu peut se terminer par "/>".',
  'xml-syntax/truncated': 'Le XML s’arrête dans <{name}>. Le texte est tronqué, ou il manque une balise fermante.',
  'xml-syntax/declaration':
    'La déclaration XML doit venir en premier. Supprimez tout ce qui la précède, même les lignes vides.',
  'xml-syntax/character': 'XML ne peut pas contenir le caractère {found}. Supprimez-le.',
  'xml-doctype': 'FHIR n’admet pas de DOCTYPE. Supprimez-le et remplacez par leur texte les entités qu’il définit.',
  'xml-namespace': '<{name}> est dans l’espace de noms "{found}". Il faut exactement "{expected}".',
  'xml-namespace/missing': '<{name}> n’est pas dans l’espace de noms FHIR. Ajoutez xmlns="{expected}".',
  'xml-order': '<{element}> n’est pas à sa place. Placez-le avant <{other}>.',
  'xml-attribute': '<{element}> ne peut pas porter l’attribut "{name}". Supprimez-le.',
  'xml-attribute/element': 'Dans <{element}>, "{name}" est un élément enfant, pas un attribut. Écrivez-le <{name}>.',
  'xml-attribute/schema-location':
    'Une ressource échangée ne doit pas désigner de schéma. Supprimez xsi:schemaLocation.',
  'xml-element':
    '<{name}> appartient à la forme JSON de FHIR et n’est pas un élément XML. Supprimez-le ; un id ou une extension se place dans l’élément concerné.',
  'xml-element/attribute':
    'Ici, "{element}" est un attribut, pas un élément enfant. Écrivez {element}="…" dans la balise ouvrante.',
  'xml-element/second-resource':
    'Cet élément contient une seule ressource, mais <{name}> la suit. Donnez à chaque ressource son propre élément.',
  'xml-text': 'Seuls des éléments sont attendus ici ; texte trouvé : "{found}". Supprimez-le.',
  'xml-text/value': 'FHIR place la valeur dans un attribut, pas entre les balises. Écrivez value="{found}".',
  'xml-text/cdata': 'FHIR n’admet pas de section CDATA ici. Placez le texte, échappé, dans un attribut value.',
  'xml-instruction': 'Une ressource ne peut pas contenir d’instructions de traitement. Supprimez <?{name} …?>.',

  // Conversion
  'not-convertible':
    '"{name}" n’est pas un élément ici en FHIR {version} et n’a donc pas de place dans le résultat. Corrigez-le ou supprimez-le.',
  'not-convertible/resource':
    'Un type de ressource de FHIR {version} est attendu ; trouvé : "{name}". Corrigez-le ou choisissez la bonne version de FHIR.',
  'not-convertible/type':
    'Cette valeur ne peut pas s’écrire dans le type JSON de son élément : {expected}. Corrigez-la.',
  'not-convertible/list': '"{element}" peut se répéter et doit donc être un tableau. Mettez sa valeur entre crochets.',
  'not-convertible/single': '"{element}" admet une seule valeur, pas une liste. N’en laissez qu’une.',
  'not-convertible/null': '"{element}" est vide ou contient un null, ce que FHIR ne peut exprimer. Supprimez-le.',
  'not-convertible/character':
    'La valeur contient le caractère {found}, que XML ne peut pas représenter. Supprimez-le.',
  'not-convertible/narrative': 'Le texte narratif ne peut pas faire partie d’un document XML. {reason}',
  'narrative-not-generated':
    'Le texte narratif est conservé, car il a le statut "additional" ou des extensions. Supprimez-le pour en générer un.',
  'narrative-not-generated/no-place':
    'Ce {type} ne peut pas avoir de texte narratif et ne contient aucune ressource qui le puisse.',

  // Structure
  'resource-type': 'Une ressource doit avoir un "resourceType", par exemple "Patient".',
  'resource-type/unknown': '{value} n’est pas un type de ressource de FHIR {version}.{hint}',
  'fhir-version':
    'Cette ressource peut relever de chacune des versions FHIR {version}. Choisissez un domaine avec --realm ({allowed}) ou indiquez son profil dans meta.profile.',
  'unknown-property': '{type} n’a pas d’élément "{name}" dans FHIR {version}.{hint}',
  required: '{element} est obligatoire, mais absent.',
  'required/several': '{element} doit figurer au moins {min} fois ; trouvé : {count}.',
  'too-many': '{element} admet au plus {max} ; trouvé : {count}.',
  prohibited: 'Le profil n’autorise pas {element}. Supprimez-le.',
  'choice-repeated': '{element} n’admet qu’une valeur d’un seul type ; trouvé : {other}. Gardez-en une.',
  'array-expected': '"{element}" peut se répéter : il faut un tableau, même pour une seule valeur : [ … ].',
  'single-expected': '{element} prend une seule valeur et non une liste ; trouvé : une liste de {count}.',
  'object-expected': 'Un {type} doit être un objet avec des éléments enfants ; trouvé : {value}.',
  'object-expected/extras': '"_{element}" doit être un objet avec un id ou des extensions ; trouvé : {value}.',
  'primitive-expected': '"{element}" doit être une simple valeur de type {type} et non un objet.',
  'primitive-expected/extras':
    '"{element}" doit être une simple valeur de type {type}. Son id et ses extensions vont sous "_{element}", avec un tiret bas.',
  'null-value': 'null n’est pas une valeur dans FHIR. Omettez-le.',
  'empty-array': '"{element}" est un tableau vide. Omettez-le quand il n’a pas de valeur.',
  'empty-element':
    'Un élément doit avoir une valeur ou des enfants autres que son id (ele-1). Remplissez-le ou omettez-le.',
  'empty-element/text': 'Une chaîne vide n’est pas une valeur dans FHIR. Omettez l’élément.',
  'empty-element/extras': '"_{element}" est un objet vide. Omettez-le, ou écrivez null dans un tableau.',
  'extras-length': '"_{element}" a plus d’éléments que "{element}". Complétez "{element}" avec null pour les aligner.',
  'duplicate-id': 'L’id {value} figure plusieurs fois dans cette ressource. Rendez chacun unique.',
  'duplicate-label': 'L’étiquette de sécurité {value} figure déjà. Supprimez celle-ci.',
  'contained-id': 'Une ressource contenue doit avoir un id pour que "#id" puisse la désigner.',
  'observation-practice': 'Par bonne pratique, une Observation indique aussi : {element}.',
  'vital-sign-implied':
    'Les erreurs de {profile} viennent de ce que le validateur de HL7 prend ce code pour ce signe vital. La spécification ne nomme que {expected}.',
  'operation-profile':
    'Le paramètre a {key} {found}, mais la tranche {slice} de son profil a {expected}. Rendez-les identiques.',
  'operation-profile/type': 'Le profil d’une opération doit porter sur Parameters, mais {profile} porte sur {type}.',
  'operation-profile/unlisted':
    '{profile} a le paramètre "{slice}", que l’opération ne liste pas. Ajoutez-le, ou retirez la tranche.',
  'operation-profile/unprofiled':
    '{profile} n’a pas de tranche pour le paramètre "{name}". Ajoutez-en une, ou retirez le paramètre.',
  'limit-parts': 'Une valeur de cet élément a trop de parties pour être vérifiée. Raccourcissez-la.',
  'issue-limit':
    '{count} autres problèmes ne sont pas affichés. La limite est de {limit} ; augmentez limits.issues pour les voir.',
  'issue-limit/errors':
    '{count} autres problèmes, dont des erreurs, ne sont pas affichés. La limite est de {limit} ; augmentez limits.issues pour les voir.',
  'phrase/nothing': '',
  'phrase/did-you-mean': ' Vouliez-vous dire "{expected}" ?',
  'phrase/remove-or-extend': ' Supprimez-le ou placez la donnée dans une extension.',
  'phrase/choice-names': ' Utilisez l’un de : {allowed}.',
  'phrase/no-extras':
    ' Le tiret bas est réservé aux valeurs primitives qui admettent des extensions, ce que "{element}" n’est pas.',

  // Values
  format: '{value} n’est pas un {type} valide. {form}',
  'quoted-value': 'Un {type} s’écrit sans guillemets : {value} et non "{value}".',
  'white-space': '{value} commence ou finit par des espaces. Retirez-les.',
  'white-space/only': 'La valeur ne contient que des espaces. Omettez l’élément.',
  'control-character': 'Le texte contient le caractère de contrôle {value}, que XML n’admet pas. Supprimez-le.',
  'html-in-text': 'Le texte contient {value}, qui ressemble à une balise HTML. Supprimez-la.',
  'uuid-format':
    '{value} n’est pas un UUID valide. Après "urn:uuid:", écrivez 8-4-4-4-12 chiffres hexadécimaux en minuscules.',
  'oid-format':
    '{value} n’est pas un OID valide. Après "urn:oid:", n’écrivez que des nombres séparés par des points, le premier étant 0, 1 ou 2.',
  'oid-short':
    '{value} est trop court pour désigner un vrai système et le validateur de HL7 peut le refuser. Utilisez l’OID complet.',
  'urn-prefix': '{value} doit commencer par "urn:".',
  'url-not-absolute': 'Une URL canonique doit être absolue, avec un schéma tel que "https:" ; trouvé : {value}.',
  'url-not-absolute/reference':
    'Une référence à une URL canonique doit être absolue, avec un schéma tel que "https:" ; trouvé : {value}.',
  'url-not-absolute/scheme':
    'Écrivez le schéma de {value} en minuscules : "{expected}". Dans FHIR, les URI sont sensibles à la casse.',
  'example-url':
    '{value} est une URL d’exemple. Utilisez la vraie, ou activez allowExampleUrls pour des données de test.',
  'identifier-system':
    'Le système d’un identifiant doit être une URI absolue, comme "https://…" ou "urn:oid:…" ; trouvé : {value}.',
  'identifier-value':
    'Dans le système {expected}, la valeur doit être une URI complète, comme "urn:uuid:…" ; trouvé : {value}.',
  'attachment-size': 'size vaut {size}, mais les données décodées font {count} octets.',
  'attachment-hash': 'hash doit être le SHA-1 des données décodées, en base64, soit {digest} ; trouvé : {value}.',
  'attachment-empty': 'La pièce jointe n’a pas de contenu. Ajoutez data ou url, ou au moins contentType ou language.',
  'phrase/form-boolean': 'Écrivez true ou false.',
  'phrase/form-decimal': 'Écrivez un nombre comme 12 ou 12.5, avec des chiffres de part et d’autre du point.',
  'phrase/form-decimal-digits':
    'Écrivez au plus 18 chiffres avant le point et 17 après, et un exposant sans zéro initial.',
  'phrase/form-integer': 'Écrivez un entier de {min} à {max}, sans point ni exposant.',
  'phrase/form-text': 'Écrivez-le comme une chaîne, entre guillemets.',
  'phrase/form-id': 'Utilisez de 1 à 64 lettres (A-Z, a-z), chiffres, "-" et ".".',
  'phrase/form-code': 'Un code n’a pas d’espace à ses extrémités, et seulement des espaces simples à l’intérieur.',
  'phrase/form-uri': 'Retirez les espaces ou écrivez-les %20.',
  'phrase/form-prefix': 'Il doit commencer par "{expected}".',
  'phrase/form-base64':
    'Utilisez A-Z, a-z, 0-9, "+" et "/", complétés par "=" jusqu’à un multiple de quatre caractères.',
  'phrase/form-base64-space': 'Retirez les espaces et les sauts de ligne.',
  'phrase/form-fraction': 'Écrivez au plus 9 chiffres après le point des secondes.',
  'phrase/form-date': 'Écrivez YYYY, YYYY-MM ou YYYY-MM-DD, sans heure.',
  'phrase/form-date-as': 'Écrivez-la sous la forme YYYY-MM-DD : {date}.',
  'phrase/form-date-either': 'Écrivez-la sous la forme YYYY-MM-DD : {date} ou {otherDate}, selon le cas.',
  'phrase/form-date-time': 'Écrivez YYYY, YYYY-MM, YYYY-MM-DD, ou YYYY-MM-DDThh:mm:ss avec un fuseau (Z ou ±hh:mm).',
  'phrase/form-instant': 'Écrivez YYYY-MM-DDThh:mm:ss avec un fuseau (Z ou ±hh:mm).',
  'phrase/form-time': 'Écrivez hh:mm:ss, de 00:00:00 à 23:59:59, sans fuseau.',
  'phrase/form-zone': 'Une heure exige un fuseau horaire : {text}Z pour UTC, ou un décalage, comme {text}-05:00.',
  'phrase/form-calendar': 'Ce mois ou ce jour n’existe pas dans le calendrier.',

  // Slicing
  'slice-required': 'La tranche {slice} exige au moins {min} ; trouvé : {count}.{hint}',
  'slice-too-many': 'La tranche {slice} admet au plus {max} ; trouvé : {count}.',
  'slice-overlap/reslices':
    "Seuls les discriminateurs de {element} distinguent {slice} de {other}. Dans le profil, déplacez-les vers l'élément découpé en premier.",
  'slice-closed':
    'Cet élément ne correspond à aucune tranche de {element} ({allowed}), et aucune autre n’est permise.{hint}',
  'slice-overlap':
    'Cet élément correspond à la fois aux tranches {slice} et {other} ; il ne peut appartenir qu’à une seule.',
  'slice-order': 'Les éléments de la tranche {slice} doivent précéder ceux de {other}.',
  'slice-order/open-at-end':
    'Les éléments de la tranche {slice} doivent précéder ceux qui ne correspondent à aucune tranche.',
  'not-checked-slice':
    'Impossible de savoir si cet élément de {element} relève de {slice} : ces règles n’ont pas été vérifiées. Cela dépend d’une cible hors de cette entrée, ou d’un discriminant impossible à évaluer.',
  'not-checked-slice/missing':
    'Impossible de savoir si cet élément de {element} relève de {slice} : ces règles n’ont pas été vérifiées. Chargez {expected}.',
  'not-checked-slice/unstated':
    'Le profil ne donne rien qui distingue {slice} des autres éléments de {element} : ces règles n’ont pas été vérifiées. Le défaut est dans le profil, non dans cette ressource.',
  'phrase/nearest-slice': ' La plus proche est {slice} ; {reason}',
  'phrase/nearest-item': ' L’élément le plus proche est {element} ; {reason}',
  'phrase/slice-condition': ' Ajoutez un élément où {expected}.',
  'phrase/slice-value': '{expression} doit valoir {expected}, mais vaut {value}.',
  'phrase/slice-code': '{expression} doit appartenir au jeu de valeurs {expected}, mais vaut {value}.',
  'phrase/slice-absent': '{expression} doit correspondre à {expected}, mais est absent.',
  'phrase/slice-needs': '{expression} doit être présent.',
  'phrase/slice-forbids': '{expression} doit être absent.',
  'phrase/slice-type': '{expression} doit être de type {expected}, mais est {type}.',
  'phrase/slice-no-target':
    '{expression} doit être de type {expected}, mais il n’y a pas de référence à suivre. Le validateur de HL7 ne se fie pas à Reference.type.',
  'phrase/slice-code-absent':
    '{expression} doit appartenir au jeu de valeurs {expected}, mais est absent. Le validateur de HL7 distingue les tranches par toute liaison obligatoire, même sur un élément facultatif.',
  'phrase/slice-type-absent': '{expression} doit être de type {expected}, mais il n’y en a pas.',

  // Extensions
  'extension-content':
    'Une extension doit avoir une valeur ou des extensions imbriquées (ext-1). Ajoutez-en, ou supprimez l’extension.',
  'extension-content/both': 'Une extension a soit une valeur, soit des extensions imbriquées, pas les deux (ext-1).',
  'extension-url': 'L’url d’une extension doit être absolue, sauf dans une autre extension ; trouvé : "{url}".',
  'extension-url/version': 'L’url d’une extension ne porte pas de version. Retirez "|" et ce qui suit de "{url}".',
  'extension-part': 'L’extension {profile} n’a pas de partie "{url}". Ses parties sont : {allowed}.',
  'extension-part/nested':
    'Dans l’extension {profile}, cette partie n’a pas de partie « {url} ». Ses parties sont : {allowed}.',
  'extension-element': 'Cette extension représente l’élément "{name}", qui n’existe pas en FHIR {version}.{hint}',
  'extension-element/release':
    'Cette extension représente un élément de FHIR {version}, mais cette version n’existe pas. Versions existantes : {allowed}.',
  'extension-repeated':
    'Selon sa définition, l’extension {profile} figure au plus {max} fois sur un élément. Retirez celle-ci.',
  'extension-modifier': '{profile} est une extension modificatrice. Déplacez-la dans modifierExtension.',
  'extension-modifier/other-release':
    '{profile} représente un élément modificateur. Déplacez-la dans modifierExtension.',
  'extension-modifier/plain': '{profile} n’est pas une extension modificatrice. Déplacez-la dans extension.',
  'extension-context': 'L’extension {profile} n’est pas permise ici. Elle s’applique à : {allowed}.',
  'extension-context/resource-id':
    'L’id d’une ressource ne peut pas avoir d’extension. Déplacez {profile} vers un autre élément ou supprimez-la.',
  'extension-context/invariant': 'L’extension {profile} n’est permise que si ceci est vrai : {expression}',
  'extension-unknown':
    'L’extension {url} est inconnue, ce que strictExtensions interdit. Corrigez son url ou chargez sa définition.',
  'extension-unknown/modifier':
    'L’extension modificatrice {url} est inconnue et peut changer le sens des données. Corrigez son url ou chargez sa définition.',
  'not-checked-extension': 'L’extension {url} est inconnue : son contenu n’a pas été vérifié.',
  'not-checked-context': 'Impossible de savoir si l’extension {profile} est permise ici : {allowed}',

  // References
  'reference-form': 'La référence {value} contient des espaces, ce qu’une URL n’admet pas.',
  'reference-form/query': 'Une référence conditionnelle a la forme Type?nom=valeur&nom=valeur ; trouvé : {value}.',
  'reference-form/relative':
    'Une référence relative dans un Bundle a la forme Type/id ; trouvé : {value}. Pour désigner une entrée, utilisez son fullUrl.',
  'reference-empty': 'Cette Reference ne désigne rien. Ajoutez reference, identifier ou display.',
  'reference-unresolved':
    '{value} ne désigne aucune ressource contenue. Ajoutez-en une avec cet id ou corrigez la référence.',
  'reference-type': '{element} doit désigner {allowed} ; trouvé : {type}.',
  'reference-type/implied': '{element} doit désigner {allowed}, mais son URL suggère {type}.',
  'reference-type/stated': 'Le type de la référence est {value}, mais elle désigne un {type}.',
  'reference-type/entry': 'L’id de {value} est celui de {element}, qui est un {type}.',
  'reference-profile': 'La cible doit respecter {allowed}, mais échoue {cause}',
  'reference-aggregation': 'La cible de {element} doit être {allowed} ; celle-ci est {other}.',
  'not-checked-bundled':
    'La cible de {element} doit être dans le même Bundle, et cette ressource n’est dans aucun. Validez le Bundle entier.',
  'not-checked-surroundings':
    'La règle {key} a besoin de la ressource qui contient cette valeur. Validez la ressource entière.',
  'reference-version': '{element} doit indiquer une version. Terminez la référence par /_history/ et la version.',
  'reference-version/forbidden': '{element} ne doit pas indiquer de version. Retirez /_history/ et ce qui suit.',

  // Bundles
  'full-url': 'Chaque entrée d’un Bundle {type} doit avoir un fullUrl : l’URL de la ressource ou un urn:uuid.',
  'full-url/patch':
    'Le fullUrl {value} désigne ce qui est modifié, mais l’entrée contient le correctif. Retirez le fullUrl, ou utilisez un urn:uuid.',
  'full-url/relative': 'Un fullUrl doit être absolu, comme "https://…" ou "urn:uuid:…" ; trouvé : {value}.',
  'full-url/no-id': 'Le fullUrl {value} est l’URL de la ressource sur un serveur : la ressource doit porter cet id.',
  'full-url/mismatch': 'Le fullUrl {value} doit finir par le type et l’id de la ressource : {ending}.',
  'bundle-first-entry': 'La première entrée d’un Bundle {type} doit être un {expected}.',
  'document-date': 'Un document doit avoir une date. Indiquez dans meta.lastUpdated quand il a été assemblé.',
  'bundle-reference':
    '{value} ne correspond au fullUrl d’aucune entrée, or un {type} doit inclure cette cible. Ajoutez-la au Bundle.',
  'bundle-reference/near': '{value} ne se résout pas dans le Bundle. {element} a cet id, mais {hint}',
  'bundle-reference/near-lenient': '{value} pointe hors du Bundle. Si vous visez {element}, qui a cet id : {hint}',
  'phrase/entry-url': 'les références se résolvent par fullUrl, et son fullUrl est {url}. Utilisez cette valeur.',
  'phrase/entry-without-url':
    'les références se résolvent par fullUrl, et elle n’en a pas. Donnez-lui-en un, et utilisez cette valeur.',
  'phrase/entry-version':
    'la version {asked} est demandée, et son meta.versionId est {found}. Corrigez l’un des deux, ou retirez /_history.',
  'phrase/entry-without-version':
    'la version {asked} est demandée, et elle n’a pas de meta.versionId. Ajoutez-le, ou retirez /_history.',
  'bundle-reference/urn': '{value} ne correspond au fullUrl d’aucune entrée, et un URN ne peut être cherché ailleurs.',
  'bundle-reference-base':
    'La référence relative {value} se lit d’après le fullUrl de son entrée, qui est absent. Donnez un fullUrl à l’entrée.',
  'bundle-reference-ambiguous':
    '{value} correspond à {count} entrées. Gardez-en une ou indiquez une version avec /_history/.',
  'bundle-unreachable':
    'Aucune chaîne de références ne relie cette entrée à la Composition. Faites-y référence ou supprimez-la.',
  'bundle-unreachable/message':
    'Aucune chaîne de références ne relie cette entrée au MessageHeader. Faites-y référence ou supprimez-la.',
  'bundle-unreachable/backward':
    'Cette entrée fait référence au document, mais rien dans le document n’y fait référence.',
  'bundle-link':
    'Le lien "{other}" sert aux pages d’une recherche ou d’un historique, pas à un Bundle {type}. Supprimez-le.',
  'bundle-response':
    'Le status d’une réponse devrait commencer par le code HTTP, comme dans "201 Created" ; trouvé : {value}.',
  'bundle-response/outcome': 'L’outcome d’une réponse devrait être un OperationOutcome ; trouvé : {type}.',
  'bundle-link/repeated': 'Un Bundle ne peut avoir qu’un seul lien "{other}".',
  'bundle-link/stylesheet': 'La feuille de style {value} ne figure pas parmi les entrées du Bundle.',
  'search-entry': 'Chaque entrée d’un résultat de recherche doit avoir une ressource.',
  'search-entry/no-id': 'Une ressource d’un résultat de recherche doit avoir un id.',
  'search-entry/type': 'Avec le mode de recherche "{other}", la ressource doit être {allowed} ; trouvé : {type}.',
  'search-entry/no-self': 'Un résultat de recherche devrait avoir un lien "self" indiquant la recherche effectuée.',

  // Profiles
  'profile-type': 'Le profil {profile} porte sur {expected}, mais ceci est un {type}.',
  'profile-choice': 'La valeur doit respecter l’un de {allowed}. Pour le plus proche : {cause}',
  'type-not-allowed': '{element} doit être de type {allowed} ; trouvé : {type}.',
  'fixed-value': 'La valeur doit être exactement {expected} ; trouvé : {value}.',
  'fixed-value/extensions': 'La valeur est fixée à {expected}, sans extension. Supprimez-les.',
  'pattern-value': 'La valeur doit inclure {expected} ; trouvé : {value}.',
  'pattern-value/primitive': 'La valeur doit être {expected} ; trouvé : {value}.',
  'min-value': 'La valeur doit être d’au moins {limit} ; trouvé : {value}.',
  'max-value': 'La valeur doit être d’au plus {limit} ; trouvé : {value}.',
  'max-length': 'La valeur admet au plus {max} caractères ; trouvé : {count}.',
  'min-length': 'La valeur doit avoir au moins {min} caractères ; trouvé : {count}.',
  regex: 'La valeur doit correspondre à {expression} ; trouvé : {value}.',
  'decimal-places': 'La valeur admet au plus {max} décimales ; trouvé : {count}.',
  'max-size': 'Le contenu admet au plus {max} octets ; trouvé : {count}.',
  'value-required': '{element} doit avoir une valeur ; une extension ne peut pas la remplacer.',
  'value-required/alternatives': '{element} doit avoir une valeur ou l’une de ces extensions : {allowed}.',
  'not-must-support': '{element} n’est pas must-support dans le profil : le destinataire peut l’ignorer.',
  guide: '{text}',
  'not-checked-profile':
    'Le profil {url} n’est pas disponible et n’a pas été vérifié. Installez son domaine ou chargez ses définitions.',
  'not-checked-profile/version': 'Le profil {url} n’a pas été vérifié : les versions disponibles sont {allowed}.',
  'not-checked-profile/base':
    'Le profil {profile} n’a pas été vérifié : il n’a pas de snapshot et dérive de {other}, qui n’est pas chargé. Chargez le paquet qui le définit.',
  'not-checked-profile/broken':
    'Le profil {profile} est défectueux et n’a pas été vérifié : {human}. Chargez une copie corrigée.',
  'not-checked-profile/named':
    '{element} renvoie au profil {profile}, qui n’est pas disponible et n’a pas été vérifié. Chargez sa définition.',
  'not-checked-depth': 'Non vérifié par rapport à {profile} : à plus de {limit} références dans une chaîne de profils.',
  'not-checked-range':
    'La valeur n’a pas été comparée à la borne {limit} : elle n’a pas de nombre ou son unité n’est pas convertible.',
  'not-checked-regex':
    'La valeur n’a pas été comparée à l’expression régulière {expression}, qui est incorrecte, non prise en charge ou trop lente sur elle.',
  'not-checked-size':
    'La limite de {max} octets n’a pas été vérifiée : la pièce jointe a une url, mais ni data ni size.',
  'phrase/cause': 'à {element} : {error}',
  'phrase/beyond-specification': 'Ici, le validateur de HL7 est plus strict que la spécification, et nous le suivons.',

  // Invariants
  invariant: 'La règle {key} n’est pas respectée : {human}',
  'invariant/precision':
    'La règle {key} n’est pas respectée : {human} (Les dates n’ont pas la même précision et se chevauchent en UTC. Le validateur de HL7 le refuse, ce qui est plus strict que le texte de la spécification. Donnez l’heure aux deux, ou à aucune.)',
  'invariant/absent-value':
    'La règle {key} n’est pas respectée : {human} (Un élément comparé n’a pas de valeur. Le validateur de HL7 le refuse, ce qui est plus strict que le texte de la spécification. Donnez la valeur ou omettez l’élément.)',
  'invariant/stricter':
    'La règle {key} n’est pas respectée : {human} (Le validateur de HL7 exécute l’expression publiée, ici plus stricte que le texte de la spécification : {expression})',
  'invariant/warning': 'La règle {key} n’est pas respectée : {human}',
  'invariant/best-practice': 'La bonne pratique {key} n’est pas suivie : {human}',
  'invariant/contained-unused':
    'Rien dans le conteneur ne mène à la ressource contenue "{id}" ({key}). Référencez-la par "#{id}" ou supprimez-la.',
  'invariant/contained-without-id':
    'Rien ne peut référencer cette ressource contenue, car elle n’a pas d’id ({key}). Donnez-lui-en un et référencez-le, ou supprimez-la.',
  'invariant/unknown-escape':
    'La règle {key} du profil contient l’échappement inconnu {other} dans une chaîne ; le validateur de HL7 rejette donc ici toute valeur. Le profil doit doubler la barre oblique inverse dans : {expression}',
  'not-checked-invariant': 'La règle {key} n’a pas été vérifiée, car son expression n’a pas pu être évaluée : {detail}',
  'not-checked-invariant/syntax':
    'La règle {key} n’a pas été vérifiée, car son expression n’est pas du FHIRPath valide ({detail}). Corrigez-la dans le profil : {expression}',
  'not-checked-invariant/xpath':
    'La règle {key} n’a pas été vérifiée, ni ici ni ailleurs dans cette entrée, car elle n’est exprimée qu’en XPath. Vérifiez-la vous-même : {human}',
  'not-checked-invariant/value-set':
    'La règle {key} n’a pas été vérifiée, car elle cherche un code dans un contenu qui n’est pas chargé. Chargez {detail} en entier pour la vérifier.',
  'not-checked-invariant/profile':
    'La règle {key} n’a pas été vérifiée, car le profil {detail} n’est pas disponible. Chargez-le pour la vérifier.',
  'not-checked-invariant/reference':
    'La règle {key} n’a pas été vérifiée, car elle a besoin de la cible de "{detail}", absente de cette entrée. Validez les deux dans un même Bundle pour la vérifier.',

  // Codes
  'binding-required': 'Un code du jeu de valeurs {valueSet} est attendu ; trouvé : {found}. {advice}',
  'binding-required/uncoded-unit':
    'Une unité du jeu de valeurs {valueSet} est attendue ; trouvé : {found}. Ajoutez "system" et "code". {advice}',
  'binding-required/other-release':
    'Un code du jeu de valeurs {valueSet} est requis, et seule l’extension d’une autre version de FHIR est donnée. Ajoutez le code le plus proche, s’il existe.',
  'binding-maximum': 'Seuls les codes du jeu de valeurs {valueSet} sont permis ici ; trouvé : {found}. {advice}',
  'binding-extensible':
    'Un code du jeu de valeurs {valueSet} est attendu, sauf si aucun ne convient ; trouvé : {found}. {advice}',
  'binding-preferred': 'Un code du jeu de valeurs {valueSet} est préférable ; trouvé : {found}. {advice}',
  'binding-to-code-system':
    'La liaison désigne {valueSet}, qui est un système de codes. Corrigez le profil pour désigner un jeu de valeurs.',
  'not-checked-binding': 'Le code n’a pas été vérifié dans le jeu de valeurs obligatoire {valueSet} : {reason}',
  'not-checked-binding/advisory': 'Le code n’a pas été vérifié dans le jeu de valeurs {valueSet} : {reason}',
  'unknown-code': 'Le système de codes {system} n’a pas de code "{code}". {advice}',
  'inactive-code':
    'Le code "{code}" de {system} n’est plus actif. Utilisez un code en vigueur dans les nouvelles données.',
  'abstract-code':
    'Le code "{code}" de {system} est abstrait : il ne fait que regrouper d’autres codes. Utilisez l’un d’eux.',
  'wrong-display':
    '"{display}" n’est pas un libellé du code "{code}" dans {system}. Écrivez "{suggestion}" ou vérifiez le code.',
  'code-without-system': 'Le code "{code}" n’a pas de système, donc pas de sens défini. Ajoutez "system".',
  'system-not-absolute': 'Le système "{system}" n’est pas un URI absolu. {advice}',
  'system-not-code-system': '{system} n’est pas un système de codes. {advice}',
  'system-not-code-system/page':
    '{system} n’est pas un système de codes ; ses codes n’ont donc pas été vérifiés. {advice}',
  'system-misspelt': 'Le système de codes {system} est inconnu ; ses codes n’ont donc pas été vérifiés. {advice}',
  'system-misspelt/rejected': '{system} n’est pas l’URL d’un système de codes, mais en est proche. {advice}',
  'system-unknown':
    '{system} n’est aucun des systèmes de codes de HL7 chargés ; ses codes n’ont donc pas été vérifiés. Le validateur de HL7 le rejette, sauf si un paquet plus récent le définit. {advice}',
  'not-checked-code': 'Le code "{code}" n’a pas été vérifié : {system} n’est pas chargé, ou pas en entier.',
  'not-checked-code/any-system':
    'Le système {system} et le libellé n’ont pas été vérifiés : les codes de {valueSet} sont connus, mais pas l’URL de leur système.',
  'not-checked-code/many': '{system} n’est pas chargé, ou pas en entier. Codes non vérifiés : {count}.',
  'not-checked-display':
    'Le libellé "{display}" n’a pas été vérifié : les libellés des codes de {system} ne sont pas tous disponibles.',
  'not-checked-display/supplement':
    'Le libellé "{display}" n’a pas été vérifié : il peut venir du supplément {missing}, qui n’est pas chargé.',
  'unit-not-allowed': 'Le profil permet les unités {allowed} ; trouvé : {found}. Convertissez la quantité.',
  'media-type-not-allowed': 'Le profil permet les types de contenu {allowed} ; trouvé : "{found}". Envoyez l’un d’eux.',
  'phrase/write-unit':
    'Écrivez une unité UCUM, comme mg/dL. Le nom d’une chose que l’on compte se met entre accolades.',
  'phrase/no-code': 'aucun code',
  'phrase/did-you-mean-code': 'Vouliez-vous dire {suggestion} ?',
  'phrase/choose-code': 'Choisissez l’un de ses codes.',
  'phrase/allowed-codes': 'Utilisez l’un de ceux-ci : {allowed}.',
  'phrase/allowed-codes-of': 'Utilisez l’un de ces codes de {expected} : {allowed}.',
  'phrase/set-absent': 'le jeu de valeurs n’est pas disponible. Chargez le paquet qui le définit.',
  'phrase/members-unknown': 'il dépend d’un contenu qui n’est pas chargé. Chargez {missing} en entier.',
  'phrase/other-version':
    'Le jeu de valeurs tire ses codes de la version {expected} de {system}, et le Coding indique la version {version}. Corrigez "version" ou retirez-le.',
  'phrase/listed-but-unknown':
    'Le jeu de valeurs cite le code, mais {system} ne le définit pas. Choisissez un autre code ou corrigez le système de codes.',
  'phrase/check-system': 'Vérifiez l’URL ou chargez ce paquet.',
  'phrase/usage-unknown': 'la ressource n’indique pas si la liaison s’applique à cet usage.',
  'phrase/use-system-url': 'Écrivez l’URL complète du système de codes, ou un OID sous la forme urn:oid:….',
  'phrase/is-supplement': 'C’est un supplément : indiquez le système qu’il complète, {suggestion}.',
  'phrase/is-value-set': 'C’est un jeu de valeurs : indiquez le système qui définit le code.',
  'phrase/is-value-set-of': 'C’est un jeu de valeurs : indiquez le système qui définit le code ({suggestion}).',
  'phrase/is-page': 'C’est une page web : utilisez l’URL canonique qu’elle indique.',

  // Terminology resources
  'code-system-content':
    'Le système de codes a des concepts, mais son contenu est "not-present". Changez "content" ou retirez les concepts.',
  'code-system-content/empty':
    'Le système de codes est "complete" mais n’a aucun concept. Ajoutez-en ou changez "content".',
  'code-system-count': 'Le total indiqué est {stated}, mais le nombre de concepts est {count}. Corrigez le total.',
  'code-system-count/part':
    'Le total indiqué est {stated}, mais cette partie en énumère déjà {count}. Indiquez la taille du système entier.',
  'code-system-supplement':
    'Un supplément exige à la fois "supplements" et le contenu "supplement". Indiquez les deux ou aucun.',
  'code-system-supplement/case':
    'Un supplément hérite de la sensibilité à la casse de son système. Retirez "caseSensitive".',
  'code-system-value-set':
    '{valueSet} doit inclure tout ce système de codes et rien d’autre. Indiquez un autre jeu ou retirez "valueSet".',
  'code-system-property': 'La propriété "{name}" est déjà déclarée. Retirez l’une des déclarations.',
  'code-system-property/relative': 'L’URI de la propriété, "{uri}", doit être absolu.',
  'code-system-property/not-standard': '{uri} n’est pas une propriété standard. Utilisez votre propre URI.',
  'code-system-property/other-code':
    'Le code "{name}" appartient à une autre propriété standard que {uri}. Changez le code ou l’URI.',
  'code-system-property/type': 'La propriété standard {uri} est de type {expected}, et non {found}.',
  'concept-property':
    'La propriété "{name}" est déclarée de type {declared}, mais cette valeur est de type {type}. Changez l’un des deux.',
  'concept-property/undeclared': 'La propriété "{name}" n’est pas déclarée. Ajoutez-la à CodeSystem.property.',
  'concept-property/link':
    'La propriété "{name}" doit désigner un concept de ce système de codes, ce que "{code}" n’est pas.',
  'value-set-system': 'Le système "{system}" contient une version. Placez-la dans "version".',
  'value-set-system/oid': '{system} est l’OID de {suggestion}. Écrivez cette URL, comme le font les instances.',
  'value-set-parameter':
    'Le jeu de valeurs ne déclare pas de paramètre "{name}". Déclarez-le avec l\'extension valueset-parameter ou corrigez le nom.',
  'value-set-parameter/value':
    "Un filtre a soit une valeur, soit l'extension cqf-expression. Donnez-lui exactement l'un des deux.",
  'value-set-parameter/language':
    "L'expression d'un filtre doit être en text/fhirpath, et non en {found}. Réécrivez-la.",
  'value-set-parameter/syntax': "L'expression du filtre n'est pas du FHIRPath ({reason}). Corrigez-la.",
  'value-set-parameter/unused': 'Aucun filtre n\'utilise le paramètre "{name}". Utilisez-le ou retirez-le.',
  'value-set-parameter/name':
    'Le paramètre "{name}" pourrait être pris pour un paramètre de $expand. Commencez son nom par "p-".',
  'value-set-parameter/unbound':
    '{valueSet} requiert le paramètre "{name}". Donnez-lui une valeur avec l\'extension binding-parameter.',
  'value-set-parameter/surplus': '{valueSet} ne prend pas de paramètre "{name}". Retirez-le ou corrigez le nom.',
  'value-set-filter':
    'Le filtre sur "{property}" exige une valeur de type {type}, comme {expected}, mais contient "{value}".',
  'value-set-filter/operator':
    'Le filtre "{property}" n’accepte pas l’opérateur "{op}". Utilisez l’un de ceux-ci : {operators}.',
  'value-set-filter/property': '{system} ne déclare ni propriété ni filtre "{property}". Vérifiez le nom.',
  'value-set-filter/regex': '"{value}" n’est pas une expression régulière bien formée.',
  'value-set-filter/concept-regex': 'Une expression régulière ne s’applique pas à "concept". Filtrez sur "code".',
  'not-checked-import': 'Le jeu de valeurs importé {url} n’est pas disponible ; il n’a donc pas été vérifié.',

  // Narratives
  'narrative-syntax': 'Le texte narratif est illisible à sa ligne {line}, colonne {column}. {reason}',
  'phrase/narrative-no-markup':
    'Du XHTML est attendu, pas du texte brut. Placez-le dans <div xmlns="http://www.w3.org/1999/xhtml">…</div>.',
  'narrative-root': 'Un texte narratif doit être un seul <div> ; celui-ci est un <{name}>. Placez-le dans un <div>.',
  'narrative-namespace':
    'Le <{name}> du texte narratif n’est pas dans l’espace de noms XHTML. Donnez-lui xmlns="{expected}".',
  'narrative-element':
    'Un texte narratif ne peut pas utiliser <{name}>. Limitez-vous aux éléments de base (texte, liste, tableau, lien, image), en minuscules.',
  'narrative-attribute':
    'Dans un texte narratif, <{element}> ne peut pas porter l’attribut "{name}". Supprimez-le ; pour l’apparence, utilisez style.',
  'narrative-attribute/list':
    'Dans une narration, <{element}> ne peut pas porter l’attribut "{name}". Utilisez style, ou écrivez les numéros dans le texte.',
  'narrative-nesting': '<{element}> ne peut pas se trouver dans <{other}>. Fermez d’abord le <{other}>.',
  'narrative-nesting/child':
    '<{element}> ne peut contenir que {allowed}, mais contient {found}. Placez ce contenu dans l’un d’eux.',
  'narrative-nesting/parent':
    '<{element}> se trouve dans <{name}>. Placez-le directement dans l’un de ceux-ci : {allowed}.',
  'narrative-nesting/void': '<{element}> ne peut pas avoir de contenu. Terminez sa balise par "/>".',
  'narrative-empty': 'Le texte narratif ne contient ni texte ni image. Ajoutez du contenu ou omettez-le.',
  'narrative-url': 'L’URL "{url}" contient le caractère "{found}". Encodez-le avec %, comme %20 pour une espace.',
  'narrative-url/empty': 'Un lien ou une image du texte narratif a une URL vide. Renseignez-la ou supprimez l’élément.',
  'narrative-url/data':
    '"{url}" n’est pas une URL de données valide. Il faut un type de média, une virgule et les données, comme dans data:image/png;base64,iVBO…',
  'narrative-link-scheme':
    'Une visionneuse ne peut pas suivre le lien "{url}". Pointez vers une adresse web ou vers "#id", ou supprimez le lien.',
  'narrative-link-scheme/script':
    'Le lien "{url}" exécute un script, ce qui est interdit dans un texte narratif. Supprimez-le.',
  'narrative-link-scheme/unusual':
    'Beaucoup de visionneuses ne peuvent pas suivre le lien "{url}". Préférez http, https, mailto ou tel.',
  'narrative-link-target':
    'Le texte narratif pointe vers "#{id}", mais rien ne porte cet id ni ce nom d’ancre. Ajoutez la cible ou corrigez le lien.',
  'narrative-link-target/several':
    'Le texte narratif pointe vers "#{id}", qui a {count} cibles. Donnez à chacune son propre id.',
  'narrative-link-target/image':
    'Le texte narratif affiche l’image "#{id}", mais rien ne porte cet id. Incluez un Binary portant cet id ou corrigez la source.',
  'narrative-link-target/images': 'La source d’image "#{id}" a {count} cibles. Donnez à chacune son propre id.',
  'narrative-duplicate-id':
    'L’id ou le nom d’ancre "{id}" sert plusieurs fois dans le texte narratif. Donnez à chaque élément le sien.',
  'narrative-language':
    'La langue de la ressource est "{language}". Donnez au <div> du texte narratif lang="{language}" et xml:lang="{language}".',
  'narrative-language/differs':
    'La langue de la ressource est "{language}", mais son texte narratif est marqué "{found}". Faites-les concorder.',
  'narrative-language/mixed':
    'Le texte narratif a des sections par langue ({found}) et aussi du contenu en dehors. Placez ce contenu dans une section.',
  'narrative-language-control':
    'Le profil exige une section narrative en "{language}", mais il n’y a que : {found}. Ajoutez <div xml:lang="{language}">.',
  'narrative-language-control/forbidden':
    'Le profil interdit les sections par langue dans le texte narratif, mais il y a : {found}. Rédigez-le dans une seule langue.',
  'narrative-language-control/required':
    'Le profil exige des sections par langue dans le texte narratif. Placez le contenu dans un <div> intérieur portant xml:lang.',
  'narrative-language-control/no-sections':
    'Le profil demande une section narrative en "{language}", et il n’y a aucune section. Ajoutez <div xml:lang="{language}">.',
  'narrative-language-control/no-language':
    'Le profil demande une section narrative dans la langue de la ressource, qui n’en indique aucune. Renseignez language.',
  'narrative-source-control':
    'Le profil exige que chaque partie du texte narratif indique sa source. Placez "{found}" dans un élément de l’une des classes {allowed}.',
  'narrative-source-control/other-class':
    'La classe de "{found}" n’indique pas sa source. Ajoutez l’une des classes {allowed}.',
  'narrative-text-link': 'Le textLink désigne l’id "{id}", absent du texte narratif. Ajoutez-le ou corrigez htmlid.',
  'narrative-text-link/data':
    'Le data "{url}" du textLink doit désigner un seul élément ou une seule ressource, mais en désigne {count}. Corrigez-le.',

  // Questionnaires
  'questionnaire-missing':
    'Le questionnaire {url} est exigé mais n’est pas disponible. Chargez-le ou placez-le dans "contained".',
  'questionnaire-missing/unnamed': 'La réponse doit désigner son questionnaire. Ajoutez "questionnaire".',
  'not-checked-questionnaire':
    'Le questionnaire {url} n’est pas disponible ; les items n’ont donc pas été vérifiés. Chargez-le ou placez-le dans "contained".',
  'not-checked-questionnaire/unnamed':
    'La réponse ne désigne aucun questionnaire ; ses items n’ont donc pas été vérifiés.',
  'not-checked-question': 'La règle {url} de la question "{linkId}" n’a pas pu être évaluée ici.',
  'not-checked-question/enabled':
    'Impossible de déterminer si "{linkId}" est activé ; il peut donc avoir une réponse ou non.',
  'questionnaire-period':
    'La réponse date du {found}, mais le questionnaire est en vigueur de {start} à {end}. Vérifiez la date et la version.',
  'item-unknown': 'Le questionnaire n’a pas d’item "{linkId}". Corrigez le linkId ou retirez l’item.',
  'item-misplaced': 'L’item "{linkId}" doit se trouver sous "{parent}". Déplacez-le.',
  'item-misplaced/top': 'L’item "{linkId}" doit se trouver au premier niveau. Déplacez-le.',
  'item-misplaced/beside-answer': '"{linkId}" est une question : ses items vont dans "answer.item". Déplacez-les.',
  'item-order': 'L’item "{linkId}" doit précéder "{previous}", comme dans le questionnaire.',
  'item-repeated': 'L’item "{linkId}" n’est pas répétable, mais apparaît {count} fois. N’en gardez qu’un.',
  'item-text':
    'Le texte de "{linkId}" est "{text}", mais le questionnaire indique "{wording}". Recopiez-le ou omettez "text".',
  'item-disabled': '"{linkId}" a une réponse, mais les autres réponses ne l’activent pas. Retirez-le ou modifiez-les.',
  'item-disabled/unanswered':
    '"{linkId}" a une réponse, mais sa condition != porte sur une question sans réponse. Le validateur de HL7 la tient pour non remplie, ce qui est plus strict que la spécification. Répondez à cette question ou retirez cet item.',
  'item-not-question':
    '"{linkId}" est de type {type} et n’admet pas de réponse. Retirez "answer" ; les items d’un groupe vont dans "item".',
  'enable-when-target':
    'La condition porte sur "{linkId}", absent de ce questionnaire. Corrigez "enableWhen.question".',
  'enable-when-target/inner':
    'La condition porte sur "{linkId}", qui est cet item ou s’y trouve. Désignez une question extérieure.',
  'enable-when-target/later': 'La condition porte sur "{linkId}", qui vient plus loin. Remontez cette question.',
  'derived-item': '"{linkId}" doit conserver la limite que fixe "{element}" dans {url}.',
  'derived-item/new': '{url} n’a pas d’item "{linkId}". Retirez-le, ou déclarez que ce questionnaire étend l’autre.',
  'derived-item/option': '{found} n’est pas une option de "{linkId}" dans {url}. Retirez-la.',

  // Answers
  'answer-required': 'L’item "{linkId}" est obligatoire. Répondez-y.',
  'answer-required/unfinished': 'L’item "{linkId}" est obligatoire. Répondez-y avant de terminer.',
  'answer-count': '"{linkId}" admet une seule réponse, mais en a {count}. N’en gardez qu’une.',
  'answer-count/few': 'Le nombre de réponses à "{linkId}" doit être d’au moins {bound}, et non {count}.',
  'answer-count/many': 'Le nombre de réponses à "{linkId}" doit être d’au plus {bound}, et non {count}.',
  'answer-type': 'La réponse à "{linkId}" doit être de type {expected}, et non {type}.',
  'answer-option': '"{found}" n’est pas une option de "{linkId}". Utilisez l’une de celles-ci : {options}.',
  'answer-option/value-set':
    '"{found}" n’est pas dans le jeu de valeurs {url}, qui contient les options de "{linkId}". {advice}',
  'answer-option/uncoded':
    'Les options de "{linkId}" sont les codes de {url}. Donnez la réponse sous forme de "valueCoding".',
  'answer-option/as-text':
    'Le texte "{found}" désigne une des options de "{linkId}". Donnez cette option sous forme de "valueCoding".',
  'answer-exclusive': '"{found}" exclut toute autre réponse à "{linkId}". Retirez celle-ci ou les autres.',
  'answer-range': 'La réponse à "{linkId}" doit valoir au moins {bound}, et non {found}.',
  'answer-range/above': 'La réponse à "{linkId}" doit valoir au plus {bound}, et non {found}.',
  'answer-range/units':
    '{found} n’est pas comparable à {bound}, la limite de "{linkId}". Il faut aux deux un "system" et un "code" d’unités convertibles.',
  'answer-decimals': '{found} a trop de décimales pour "{linkId}". N’en gardez que {bound}.',
  'answer-length': 'La longueur de la réponse à "{linkId}" doit être d’au plus {bound}, et non {count}.',
  'answer-length/short': 'La longueur de la réponse à "{linkId}" doit être d’au moins {bound}, et non {count}.',
  'answer-format': 'La réponse à "{linkId}" doit correspondre à {pattern}, ce qui n’est pas le cas de "{found}".',
  'answer-format/line-break': '"{linkId}" n’admet qu’une ligne. Retirez les sauts de ligne.',
  'answer-unit': 'L’unité de {found} n’est pas permise pour "{linkId}". Utilisez l’une de celles-ci : {options}.',
  'answer-unit/value-set':
    'L’unité de {found} n’est pas dans le jeu de valeurs {url}, qui contient les unités de "{linkId}". {advice}',
  'answer-unit/text': '"{linkId}" nomme cette unité "{wording}". Écrivez-le ainsi dans "unit".',
  'answer-attachment':
    'Le type de contenu "{found}" n’est pas permis pour "{linkId}". Utilisez l’un de ceux-ci : {options}.',
  'answer-attachment/size': 'Une pièce jointe à "{linkId}" peut compter au plus {bound} octets, et non {count}.',
  'answer-reference': '"{linkId}" doit faire référence à l’un de {options}, et non à {found}.',
  'answer-reference/implied': '"{linkId}" doit faire référence à l’un de {options}, mais l’URL suggère {found}.',
  'answer-reference/no-type':
    '"{linkId}" doit faire référence à une ressource, or {found} n’est pas un type de ressource.',
  'answer-reference/profile': 'La ressource visée par "{linkId}" doit respecter l’un de ces profils : {options}.',

  // Measures
  'measure-content': "La mesure n'a aucun groupe : aucun rapport ne peut lui être comparé. Ajoutez-en un.",
  'measure-content/population': "Le groupe n'a aucune population. Ajoutez-en une.",
  'measure-content/code':
    'Il y a plusieurs {element}, et un rapport ne pourrait pas désigner celui-ci. Donnez-lui un code.',
  'measure-criteria': 'La bibliothèque {url} ne définit pas "{name}". Nommez l\'une de ses définitions.',
  'measure-criteria/no-library':
    'Le critère est en CQL, mais la mesure ne nomme aucune bibliothèque. Ajoutez à Measure.library celle qui le définit.',
  'measure-criteria/unqualified':
    "La mesure a {count} bibliothèques. Faites précéder \"{name}\" du nom de l'une d'elles et d'un point.",
  'measure-criteria/library':
    'Une seule bibliothèque de la mesure doit se nommer "{name}", et il y en a {count}. Corrigez l\'expression ou Measure.library.',
  'measure-criteria/elm':
    "La bibliothèque {url} ne contient pas d'ELM lisible. Ajoutez son CQL compilé comme contenu de type application/elm+xml.",
  'measure-report': "La mesure n'a aucun {element} avec ce code ou ce linkId. Utilisez l'un de : {allowed}.",
  'measure-report/unnamed':
    "Rien n'indique de quel {element} de la mesure il s'agit. Donnez-lui le code qu'il y porte.",
  'measure-report/repeated': 'Le {element} {expected} de la mesure est rapporté deux fois. Retirez-en un.',
  'measure-report/missing': "Le {element} {expected} de la mesure n'est pas rapporté. Ajoutez-le.",
  'measure-count': 'Le décompte est {found}, mais les sujets listés sont au nombre de {count}. Faites-les concorder.',
  'measure-count/subjects': 'Seul un rapport de type subject-list liste ses sujets. Retirez-les ou changez le type.',
  'measure-count/missing': "La population n'a pas de décompte. Ajoutez-en un.",
  'measure-score': 'Une mesure de type {type} requiert un measureScore avec une valeur. Ajoutez-le.',
  'measure-score/prohibited': "Un rapport {type} n'a pas de score. Retirez measureScore.",
  'measure-score/range': 'Une proportion est comprise entre 0 et 1, et celle-ci vaut {found}. Corrigez-la.',
  'measure-score/unitless': "Une proportion n'a pas d'unité. Retirez {element}.",
  'measure-score/unit': "La mesure requiert l'unité {expected}. Donnez au score ce système et ce code.",
  'measure-score/no-unit': "Le ratio n'a pas d'unité codée. Ajoutez-en une.",
  'not-checked-measure':
    "La mesure {url} n'est pas chargée : le rapport ne lui a pas été comparé. Chargez-la pour vérifier.",
  'not-checked-measure/unnamed': "Le rapport ne nomme aucune mesure : il n'a été comparé à aucune.",
  'not-checked-measure/scoring':
    "La mesure n'a pas de type de score connu : les scores du rapport n'ont pas été vérifiés.",
  'not-checked-measure/subjects':
    "La liste des sujets n'est pas dans cette entrée : le décompte ne lui a pas été comparé.",
  'not-checked-measure/library':
    "La bibliothèque {url} n'est pas chargée : les critères n'y ont pas été cherchés. Chargez-la pour vérifier.",
  'not-checked-measure/criteria':
    'Les critères ne sont ni compilés ni exécutés. Seuls les noms CQL des stratificateurs sont cherchés dans les bibliothèques de la mesure.',

  // Search parameters
  'search-parameter': 'Le type est {found}, mais {url} a le type {expected}. Rendez-les identiques.',
  'search-parameter/base':
    "Ceci dérive de {url}, qui ne s'applique pas à {found}. N'utilisez que ses bases : {allowed}.",
  'search-parameter/expression':
    "Ceci dérive de {url}, dont l'expression est {expected}. Vérifiez que les deux trouvent la même chose.",
  'search-components':
    'Un paramètre de recherche composite requiert au moins deux composants. Ajoutez-les ou changez le type.',
  'search-expression': "L'expression {fault}. Corrigez-la, ou corrigez la base.",
  'not-checked-search-parameter':
    "Le paramètre de recherche {url} n'est pas chargé : ceci ne lui a pas été comparé. Chargez-le pour vérifier.",

  // StructureDefinitions
  'definition-path':
    "La base n'a pas d'élément {id} : le snapshot ne peut être généré. Corrigez le chemin ; sous un choix, limitez-le d'abord à un type.",
  'definition-path/choice':
    "{id} désigne un type que la base n'autorise pas pour ce choix. Utilisez l'un des types de la base.",
  'definition-path/root': 'Le chemin de {id} doit commencer par le type de la définition, {name}.',
  'definition-path/order': "Un différentiel suit l'ordre de sa base. Placez {id} avant {previous}.",
  'definition-cardinality': "{id} a un min de {found}, mais sa base exige {min}. Un profil ne peut que l'augmenter.",
  'definition-cardinality/crossed':
    'Avec ce que dit sa base, {id} a un min de {min} et un max de {max}, ce qu’aucune instance ne peut satisfaire. Restez dans la cardinalité de la base.',
  'definition-cardinality/max':
    '{id} a un max de {found}, mais sa base autorise {max}. Un profil ne peut que le réduire.',
  'definition-type': "{id} a le type {found}, que sa base n'autorise pas. Utilisez l'un de : {allowed}.",
  'definition-type/missing':
    'Dans un snapshot, {id} doit avoir un type ou un contentReference. Ajoutez-en un ou régénérez le snapshot.',
  'definition-type/target':
    "{id} peut pointer vers {url}, que sa base n'autorise pas. Utilisez l'un de ceux-ci, ou un profil dérivé : {allowed}.",
  'definition-profile': "{url} concerne {found}, mais le type de l'élément est {code}. Modifiez le profil ou le type.",
  'definition-profile/target':
    "Une référence pointe vers une ressource, et {url} n'en définit pas. Indiquez une ressource ou un profil de ressource.",
  'definition-profile/canonical':
    "Un canonical pointe vers une ressource dotée d'une url, et {url} n'en définit pas. Changez la cible ou utilisez Reference.",
  'definition-profile/modifier': '{url} est une extension modificatrice. Placez-la sous modifierExtension.',
  'definition-profile/not-modifier': "{url} n'est pas une extension modificatrice. Placez-la sous extension.",
  'definition-property': "{id} indique {name}, qui ne s'applique pas à {found}. Supprimez-le ou changez le type.",
  'definition-property/meaning':
    "Un profil ne peut pas dire ce que signifie l'absence de {id}. Supprimez meaningWhenMissing.",
  'definition-property/must-support':
    "La base exige la prise en charge de {id}, et un profil ne peut l'annuler. Supprimez mustSupport ou mettez-le à true.",
  'definition-binding':
    'La liaison de {id} dans la base est required, et un profil ne peut la rendre {found}. Laissez-la à required.',
  'definition-binding/wider':
    'Le jeu de valeurs de {id} contient "{code}", absent de {valueSet}, exigé par la base. Utilisez-en un sous-ensemble.',
  'definition-binding/not-value-set':
    "Une liaison désigne un jeu de valeurs, et {url} n'en est pas un. Indiquez-en un qui inclut ces codes.",
  'definition-value': "La valeur {name} de {id} est de type {found}. Donnez-lui le type de l'élément : {codes}.",
  'definition-value/changed':
    'La base fixe {id} à {expected} : aucune instance ne pourrait avoir une autre valeur. Gardez celle de la base.',
  'definition-slicing':
    "{id} ne se répète pas et n'est pas un choix : il ne peut être découpé. Contraignez l'élément lui-même.",
  'definition-slicing/root': "L'élément racine ne peut être découpé. Supprimez son slicing.",
  'definition-slicing/changed':
    'La base découpe {id} ainsi : "{expected}". Gardez ses discriminants, son ordre et des règles au moins aussi strictes.',
  'definition-slicing/required-type':
    '{id} est obligatoire : {slice} ne peut donc jamais apparaître. Retirez cette tranche ou le minimum.',
  'definition-slicing/closed':
    'Le découpage de la base est fermé : la tranche {id} ne peut être ajoutée. Redécoupez une tranche de la base.',
  'definition-slicing/missing':
    "Rien n'indique comment distinguer la tranche {id} des autres. Ajoutez avant elles un élément avec slicing.",
  'definition-slicing/redefined':
    'La tranche {id} indique un découpage autre que celui de son élément, "{entry}". Mettez tous les discriminants sur l\'élément ou redécoupez dans un profil dérivé.',
  'definition-discriminator': 'Le discriminant "{path}" {fault}. Indiquez un chemin depuis l\'élément découpé.',
  'definition-discriminator/untyped':
    'Le discriminant "{path}" {fault} : rien ne correspondra à une tranche. Indiquez un chemin depuis l\'élément découpé.',
  'definition-base':
    'Un profil a le type de sa base, {expected}, mais celui-ci indique {found}. Modifiez type ou baseDefinition.',
  'definition-base/kind':
    'La base est de genre {expected}, mais cette définition indique {found}. Modifiez kind ou baseDefinition.',
  'definition-base/derivation':
    'Une définition qui a une base doit dire comment elle en dérive. Renseignez derivation, "constraint" pour un profil.',
  'definition-base/same-type':
    'Une spécialisation définit un nouveau type, mais {type} est celui de sa base. Modifiez type ou mettez derivation à "constraint".',
  'definition-base/itself': 'La définition se désigne elle-même comme base. Modifiez url ou baseDefinition.',
  'definition-base/logical-type':
    'FHIR ne définit pas de type "{name}". Un modèle logique désigne son type par une URL, comme la sienne : {url}',
  'definition-compliance':
    'Pour être conforme à {url}, {id} doit avoir {expected}. Ajoutez cette règle ou retirez la déclaration.',
  'definition-compliance/advice':
    'Pour être conforme à {url}, {id} a besoin de {expected}, même si le validateur de HL7 accepte la déclaration. Ajoutez cette règle ou retirez la déclaration.',
  'definition-invariant': "L'expression de {name} {fault}. Corrigez-la.",
  'definition-invariant/differential':
    "L'expression de {name} {fault}. Corrigez-la : ce sera une erreur dès que la définition aura un snapshot.",
  'definition-invariant/key': 'La clé {name} désigne déjà une autre expression. Donnez à cet invariant sa propre clé.',
  'definition-invariant/source':
    "Un différentiel ne contient que ses propres invariants, mais {name} provient de {url}. Supprimez source ou l'invariant.",
  'phrase/expression-syntax': "n'est pas du FHIRPath ({reason})",
  'phrase/expression-name': 'nomme "{name}", qui n\'est pas un élément à cet endroit',
  'definition-extension': 'Le différentiel ne fixe pas Extension.url. Donnez-lui le fixedUri {url}.',
  'definition-extension/url':
    "Extension.url est fixé à {found}, mais l'URL de la définition est {url}. Rendez-les identiques.",
  'definition-extension/context':
    "Le contexte {path} n'est pas un élément de cette version de FHIR. Corrigez le chemin.",
  'definition-extension/not-extension': 'Seule une extension a un contexte. Supprimez-le.',
  'definition-obligation':
    "Un profil d'obligations ne peut définir ainsi {name} de {id}. Déplacez cela dans un profil ordinaire.",
  'definition-obligation/element':
    "Un profil d'obligations ne traite que des éléments de sa base, et {id} n'en est pas un. Ajoutez-le d'abord à la base.",
  'definition-obligation/derivation': 'Un profil d\'obligations contraint sa base. Mettez derivation à "constraint".',
  'definition-obligation/inherited':
    "{url} n'est pas un profil d'obligations de même base que celui-ci. N'héritez que d'un profil qui l'est.",
  'snapshot-despite-error':
    "Ceci ne change pas l'instantané, mais la validation du profil donne ici une erreur : {fault}",
  'not-checked-definition':
    "La base {url} n'est pas chargée ou est défectueuse : les éléments n'y ont pas été comparés. Chargez-la pour les vérifier.",
  'not-checked-definition/profile':
    "Le profil {url} n'est pas chargé : on n'a pas vérifié qu'il convient ici. Chargez-le pour le vérifier.",
  'not-checked-definition/element':
    "Le profil {profile} contraint {element}, que sa base n'a pas : cela n'a pas été vérifié. Corrigez le profil.",
  'not-checked-definition/within':
    'Ce que le profil {profile} dit de {element} n’a pas été vérifié : cela relève de {other}, qui n’est pas chargé. Chargez sa définition.',
  'not-checked-definition/binding':
    "On n'a pas vérifié que le jeu de valeurs de {id} est inclus dans {valueSet}, de la base : l'un d'eux ne peut être énuméré ici.",
  'not-checked-definition/complies':
    'La déclaration de conformité à {url} a été vérifiée, sauf les profils de type et de cible et les jeux de valeurs qui ne peuvent être énumérés.',
  'not-checked-definition/legacy': 'Avant STU3, seuls les chemins du différentiel sont comparés à la base.',

  // Errata
  erratum:
    'Le validateur de HL7 rejettera ceci, bien que l’intention du guide soit respectée (erratum {erratum}). Intention : {expected} Tel que publié : {error}',
  'erratum/accepted':
    'Le validateur de HL7 acceptera cette partie, bien qu’elle enfreigne l’intention du guide (erratum {erratum}). Intention : {expected} Constat : {error}',
};
