import type { Messages } from './en.js';

export const ru: Messages = {
  // Input
  'input-empty': 'Входные данные пусты. Ожидается ресурс FHIR в JSON или XML.',
  'input-format': 'Ожидается объект JSON или элемент XML, но текст начинается с "{found}".',
  'input-format/array':
    'Ожидается один ресурс, а найден массив. Поместите ресурсы в Bundle или по одному на строку в файл NDJSON.',
  'input-format/ndjson':
    'Здесь начинается второй объект JSON, как в NDJSON. Проверяйте каждую строку отдельно или поместите ресурсы в Bundle.',
  'input-format/value': 'Ожидается ресурс в виде объекта, текста или байтов, а найдено: {type}.',
  'input-format/quoted': 'Ресурс находится внутри строки JSON: он сериализован дважды. Сериализуйте его один раз.',
  'input-format/turtle': 'Это RDF Turtle, он не поддерживается. Передайте ресурс в JSON или XML.',
  'input-format/hl7v2': 'Это сообщение HL7 версии 2. Ожидается ресурс FHIR в JSON или XML.',
  'input-format/other-xml':
    'Этот XML — не FHIR: его корень <{name}>. Ожидается ресурс в пространстве имён "{expected}".',
  'input-format/binary':
    'Ожидается текст JSON или XML, а найдены двоичные данные. Если это архив, сначала распакуйте его.',
  'input-encoding':
    'Эти байты недопустимы в {expected}. Вероятно, файл в устаревшей кодировке, например windows-1251: сохраните его в UTF-8.',
  'input-encoding/xml':
    'Эти байты недопустимы в {expected}. Сохраните файл в UTF-8 или укажите его настоящую кодировку в объявлении XML.',
  'input-encoding/not-utf8':
    'XML записан в кодировке "{encoding}" или объявляет её. FHIR требует UTF-8: сохраните файл в ней и исправьте объявление.',
  'input-encoding/unknown': 'Кодировка "{encoding}" не поддерживается. Сохраните файл в UTF-8.',
  'limit-size':
    'Размер входных данных — {count} байт при пределе {limit}. Разделите их или увеличьте предел inputBytes.',
  'limit-depth': 'Глубина вложенности превышает {limit}. Уменьшите её или увеличьте предел depth.',
  'limit-depth/cycle':
    'Объект содержит сам себя, что невозможно выразить в JSON. Сошлитесь на другой ресурс через Reference.',
  'limit-depth/narrative': 'Глубина вложенности в описании превышает {limit}. Уменьшите её.',

  // Streams, and choosing a release
  'limit-line': 'Строка длиннее {limit} байт. Размещайте по одному ресурсу на строку или увеличьте предел lineBytes.',
  'limit-size/stream': 'Размер входных данных больше {limit} байт. Разделите их или увеличьте предел inputBytes.',
  'fhir-version/guessed':
    'Ресурс проверен как FHIR {version}, но по структуре это FHIR {other}, а профиль, определяющий версию, не указан. Если это {other}, повторите запуск с {expected}.',
  'fhir-version/other':
    'Ресурс проверен как FHIR {version}, но по структуре это FHIR {other}. Если это так, проверьте его по этой версии ({expected}).',
  'phrase/no-issues': 'Замечаний нет',

  // JSON
  'json-syntax':
    'Ожидается значение JSON, а найдено "{found}". Заключите текст в двойные кавычки, а true и false пишите строчными буквами.',
  'json-syntax/comment': 'В JSON нельзя писать комментарии. Удалите этот комментарий.',
  'json-syntax/trailing-comma': 'В JSON нельзя ставить запятую после последнего элемента. Удалите её.',
  'json-syntax/quotes': 'В JSON нужны прямые двойные кавычки ("), а найдено {found}. Замените кавычки.',
  'json-syntax/number':
    '"{found}" — не число JSON. Пишите цифры по обе стороны точки, без плюса и ведущих нулей (123.0, 0.5); всё остальное заключайте в двойные кавычки.',
  'json-syntax/truncated': 'JSON обрывается. Текст обрезан, либо не хватает закрывающей кавычки или скобки.',
  'json-syntax/key': 'Ожидается имя свойства в двойных кавычках, а найдено "{found}".',
  'json-syntax/colon': 'После имени свойства ожидается двоеточие, а найдено "{found}".',
  'json-syntax/separator':
    'Ожидается запятая или {expected}, а найдено {found}. Добавьте запятую или запишите кавычку внутри строки как \\".',
  'json-syntax/escape': '"{found}" — недопустимое экранирование в JSON. Обратную косую черту пишите как \\\\.',
  'json-syntax/control':
    'Строка JSON не может содержать управляющий символ {found}. Закройте строку или пишите перевод строки как \\n, а табуляцию как \\t.',
  'json-syntax/invisible': 'Невидимый символ {found} здесь недопустим. Удалите его или замените обычным пробелом.',
  'json-syntax/after-end':
    'Ресурс закончился, но за ним следует "{found}". Удалите это или найдите выше лишнюю закрывающую скобку.',
  'duplicate-key':
    'Свойство "{name}" встречается в объекте несколько раз, а разные программы оставляют разные значения. Оставьте одно.',

  // XML
  'xml-syntax': 'XML построен неправильно: {detail}.',
  'xml-syntax/ampersand': 'Одиночный "&" в XML недопустим. Пишите &amp;.',
  'xml-syntax/less-than': 'Атрибут не может содержать "<". Пишите &lt; или добавьте недостающую закрывающую кавычку.',
  'xml-syntax/entity':
    'В XML нет сущности {found}. Запишите сам символ или его номер, например &#160; для неразрывного пробела.',
  'xml-syntax/end-tag':
    'Ожидается </{name}>, а найдено {found}. Закрывайте каждый элемент; пустой элемент можно закончить на "/>".',
  'xml-syntax/truncated': 'XML обрывается внутри <{name}>. Текст обрезан, либо не хватает закрывающего тега.',
  'xml-syntax/declaration':
    'Объявление XML должно стоять в самом начале. Удалите всё перед ним, включая пустые строки.',
  'xml-syntax/character': 'XML не может содержать символ {found}. Удалите его.',
  'xml-doctype': 'В FHIR запрещён DOCTYPE. Удалите его, а объявленные в нём сущности замените их текстом.',
  'xml-namespace': '<{name}> находится в пространстве имён "{found}". Ожидается в точности "{expected}".',
  'xml-namespace/missing': '<{name}> не находится в пространстве имён FHIR. Добавьте xmlns="{expected}".',
  'xml-order': 'Нарушен порядок элементов. Поставьте <{element}> перед <{other}>.',
  'xml-attribute': 'У <{element}> не может быть атрибута "{name}". Удалите его.',
  'xml-attribute/element': 'В <{element}> "{name}" — дочерний элемент, а не атрибут. Запишите его как <{name}>.',
  'xml-attribute/schema-location': 'Передаваемый ресурс не должен указывать схему. Удалите xsi:schemaLocation.',
  'xml-element':
    '<{name}> относится к форме JSON и не является элементом XML. Удалите его; id и расширения пишутся внутри самого элемента.',
  'xml-element/attribute':
    'Здесь "{element}" — атрибут, а не дочерний элемент. Пишите {element}="…" в открывающем теге.',
  'xml-element/second-resource':
    'Этот элемент содержит ровно один ресурс, но за ним следует <{name}>. Поместите каждый ресурс в отдельный элемент.',
  'xml-text': 'Здесь ожидаются только элементы, а найден текст "{found}". Удалите его.',
  'xml-text/value': 'В FHIR значение хранится в атрибуте, а не между тегами. Пишите value="{found}".',
  'xml-text/cdata': 'Раздел CDATA здесь недопустим. Поместите текст с экранированием в атрибут value.',
  'xml-instruction': 'В ресурсе не может быть инструкций обработки. Удалите <?{name} …?>.',

  // Conversion
  'not-convertible':
    'В FHIR {version} здесь нет элемента "{name}", поэтому его некуда записать. Исправьте или удалите его.',
  'not-convertible/resource':
    'Ожидается тип ресурса FHIR {version}, а найдено "{name}". Исправьте его или выберите нужную версию FHIR.',
  'not-convertible/type':
    'Это значение нельзя записать типом JSON, который имеет его элемент: {expected}. Исправьте его.',
  'not-convertible/list':
    '"{element}" может повторяться, поэтому должен быть массивом. Заключите значение в квадратные скобки.',
  'not-convertible/single': '"{element}" вмещает одно значение, а не список. Оставьте одно.',
  'not-convertible/null': '"{element}" пуст или содержит null, что невозможно выразить в FHIR. Удалите это.',
  'not-convertible/character': 'Значение содержит символ {found}, который невозможно записать в XML. Удалите его.',
  'not-convertible/narrative': 'Описание нельзя включить в документ XML. {reason}',
  'narrative-not-generated':
    'Описание сохранено: у него статус "additional" или есть расширения. Удалите его, чтобы создать новое.',
  'narrative-not-generated/no-place':
    'У этого {type} не может быть описания, и в нём нет ресурсов, у которых оно возможно.',

  // Structure
  'resource-type': 'У ресурса должно быть свойство "resourceType", например "Patient".',
  'resource-type/unknown': '{value} не является типом ресурса в FHIR {version}.{hint}',
  'fhir-version':
    'Этот ресурс может относиться к любой из версий FHIR {version}. Выберите область через --realm ({allowed}) или укажите профиль в meta.profile.',
  'unknown-property': 'У {type} нет элемента "{name}" в FHIR {version}.{hint}',
  required: '{element} обязателен, но отсутствует.',
  'required/several': '{element} должен встречаться не менее {min} раз; найдено: {count}.',
  'too-many': '{element} допускает не более {max}; найдено: {count}.',
  prohibited: 'Профиль запрещает {element}. Удалите его.',
  'choice-repeated': '{element} принимает одно значение одного типа; найдено: {other}. Оставьте одно.',
  'array-expected': '"{element}" может повторяться, поэтому должен быть массивом, даже с одним значением: [ … ].',
  'single-expected': '{element} принимает одно значение, а не список; найден список из {count}.',
  'object-expected': '{type} должен быть объектом с дочерними элементами; найдено: {value}.',
  'object-expected/extras': '"_{element}" должен быть объектом с id или расширениями; найдено: {value}.',
  'primitive-expected': '"{element}" должен быть простым значением типа {type}, а не объектом.',
  'primitive-expected/extras':
    '"{element}" должен быть простым значением типа {type}. Его id и расширения помещаются в "_{element}", с подчёркиванием.',
  'null-value': 'null не является значением в FHIR. Уберите его.',
  'empty-array': '"{element}" — пустой массив. Не указывайте его, если значений нет.',
  'empty-element':
    'У элемента должно быть значение или дочерние элементы помимо id (ele-1). Заполните или уберите его.',
  'empty-element/text': 'Пустая строка не является значением в FHIR. Уберите элемент.',
  'empty-element/extras': '"_{element}" — пустой объект. Уберите его или, в массиве, напишите null.',
  'extras-length': 'В "_{element}" больше элементов, чем в "{element}". Дополните "{element}" значениями null.',
  'duplicate-id': 'Идентификатор {value} встречается в ресурсе несколько раз. Сделайте каждый уникальным.',
  'duplicate-label': 'Метка безопасности {value} уже указана. Удалите эту.',
  'contained-id': 'Вложенному ресурсу нужен id, чтобы на него можно было сослаться через "#id".',
  'observation-practice': 'Рекомендуется указывать в Observation также: {element}.',
  'vital-sign-implied':
    'Ошибки по {profile} возникли потому, что валидатор HL7 относит этот код к этому жизненному показателю. Спецификация называет только {expected}.',
  'operation-profile':
    'У параметра {key} — {found}, а у среза {slice} его профиля — {expected}. Приведите их к одному значению.',
  'operation-profile/type': 'Профиль операции должен быть для Parameters, а {profile} — для {type}.',
  'operation-profile/unlisted':
    'В {profile} есть параметр "{slice}", которого нет в операции. Добавьте его или удалите срез.',
  'operation-profile/unprofiled': 'В {profile} нет среза для параметра "{name}". Добавьте срез или удалите параметр.',
  'limit-parts': 'Значение в этом элементе состоит из слишком многих частей для проверки. Сократите его.',
  'issue-limit': 'Ещё замечаний не показано: {count}. Предел — {limit}; увеличьте limits.issues, чтобы их увидеть.',
  'issue-limit/errors':
    'Ещё замечаний не показано: {count}, среди них есть ошибки. Предел — {limit}; увеличьте limits.issues, чтобы их увидеть.',
  'phrase/nothing': '',
  'phrase/did-you-mean': ' Возможно, имелось в виду "{expected}"?',
  'phrase/remove-or-extend': ' Удалите его или передайте данные в расширении.',
  'phrase/choice-names': ' Используйте одно из: {allowed}.',
  'phrase/no-extras':
    ' Подчёркивание допустимо только для примитивных значений с расширениями, а "{element}" к ним не относится.',

  // Values
  format: '{value} не является допустимым значением типа {type}. {form}',
  'quoted-value': 'Значение типа {type} пишется без кавычек: {value}, а не "{value}".',
  'white-space': '{value} начинается или заканчивается пробелами. Уберите их.',
  'white-space/only': 'Значение состоит только из пробелов. Уберите элемент.',
  'control-character': 'Текст содержит управляющий символ {value}, недопустимый в XML. Удалите его.',
  'html-in-text': 'Текст содержит {value}, похожее на HTML-тег. Удалите его.',
  'uuid-format':
    '{value} — недопустимый UUID. После "urn:uuid:" нужны 8-4-4-4-12 шестнадцатеричных цифр в нижнем регистре.',
  'oid-format':
    '{value} — недопустимый OID. После "urn:oid:" нужны только числа через точку, первое из них — 0, 1 или 2.',
  'oid-short': '{value} слишком короток для реальной системы, и валидатор HL7 может его отклонить. Укажите полный OID.',
  'urn-prefix': '{value} должен начинаться с "urn:".',
  'url-not-absolute': 'Канонический URL должен быть абсолютным, со схемой вроде "https:"; найдено: {value}.',
  'url-not-absolute/reference':
    'Ссылка на канонический URL должна быть абсолютной, со схемой вроде "https:"; найдено: {value}.',
  'url-not-absolute/scheme':
    'Запишите схему {value} строчными буквами: "{expected}". URI в FHIR чувствительны к регистру.',
  'example-url': '{value} — URL для примеров. Укажите настоящий или включите allowExampleUrls для тестовых данных.',
  'identifier-system':
    'Система идентификатора должна быть абсолютным URI, например "https://…" или "urn:oid:…"; найдено: {value}.',
  'identifier-value': 'В системе {expected} значение должно быть полным URI, например "urn:uuid:…"; найдено: {value}.',
  'attachment-size': 'size равен {size}, но размер декодированных данных в байтах — {count}.',
  'attachment-hash': 'hash должен быть SHA-1 декодированных данных в base64, то есть {digest}; найдено: {value}.',
  'attachment-empty': 'У вложения нет содержимого. Укажите data или url либо хотя бы contentType или language.',
  'phrase/form-boolean': 'Укажите true или false.',
  'phrase/form-decimal': 'Укажите число вида 12 или 12.5, с цифрами по обе стороны точки.',
  'phrase/form-decimal-digits':
    'Укажите не более 18 цифр до точки и 17 после неё, а показатель степени — без ведущего нуля.',
  'phrase/form-integer': 'Укажите целое число от {min} до {max}, без точки и показателя степени.',
  'phrase/form-text': 'Запишите его строкой, в кавычках.',
  'phrase/form-id': 'Допустимо от 1 до 64 символов: латинские буквы, цифры, "-" и ".".',
  'phrase/form-code': 'В коде не может быть пробелов по краям, а внутри допустимы только одиночные пробелы.',
  'phrase/form-uri': 'Уберите пробелы или запишите их как %20.',
  'phrase/form-prefix': 'Оно должно начинаться с "{expected}".',
  'phrase/form-base64': 'Используйте A-Z, a-z, 0-9, "+" и "/", дополняя знаками "=" до длины, кратной четырём.',
  'phrase/form-base64-space': 'Удалите пробелы и переводы строк.',
  'phrase/form-fraction': 'Укажите не более 9 цифр после точки в секундах.',
  'phrase/form-date': 'Формат: YYYY, YYYY-MM или YYYY-MM-DD, без времени.',
  'phrase/form-date-as': 'Запишите в формате YYYY-MM-DD: {date}.',
  'phrase/form-date-either': 'Запишите в формате YYYY-MM-DD: {date} или {otherDate}, смотря что имеется в виду.',
  'phrase/form-date-time': 'Формат: YYYY, YYYY-MM, YYYY-MM-DD или YYYY-MM-DDThh:mm:ss с часовым поясом (Z или ±hh:mm).',
  'phrase/form-instant': 'Формат: YYYY-MM-DDThh:mm:ss с часовым поясом (Z или ±hh:mm).',
  'phrase/form-time': 'Формат: hh:mm:ss, от 00:00:00 до 23:59:59, без часового пояса.',
  'phrase/form-zone': 'Для времени нужен часовой пояс: {text}Z для UTC или смещение, например {text}+03:00.',
  'phrase/form-calendar': 'Такого месяца или дня нет в календаре.',

  // Slicing
  'slice-required': 'В срезе {slice} нужно не менее {min}; найдено: {count}.{hint}',
  'slice-too-many': 'В срезе {slice} допустимо не более {max}; найдено: {count}.',
  'slice-overlap/reslices':
    'Срезы {slice} и {other} различаются только дискриминаторами {element}. В профиле перенесите их в элемент, который делится первым.',
  'slice-closed': 'Этот элемент не подходит ни под один срез {element} ({allowed}), а другие запрещены.{hint}',
  'slice-overlap': 'Этот элемент подходит и под срез {slice}, и под срез {other}, а может относиться только к одному.',
  'slice-order': 'Элементы среза {slice} должны идти перед элементами {other}.',
  'slice-order/open-at-end': 'Элементы среза {slice} должны идти перед элементами, не подходящими ни под один срез.',
  'not-checked-slice':
    'Не удалось определить, относится ли этот элемент {element} к {slice}, поэтому эти правила не проверены. Это зависит от цели ссылки вне входных данных или от дискриминатора, который нельзя вычислить.',
  'not-checked-slice/missing':
    'Не удалось определить, относится ли этот элемент {element} к {slice}, поэтому эти правила не проверены. Загрузите {expected}.',
  'not-checked-slice/unstated':
    'В профиле не задано, чем {slice} отличается от других элементов {element}, поэтому эти правила не проверены. Это недочёт профиля, а не ресурса.',
  'phrase/nearest-slice': ' Ближайший — {slice}; {reason}',
  'phrase/nearest-item': ' Ближайший элемент — {element}; {reason}',
  'phrase/slice-condition': ' Добавьте элемент, у которого {expected}.',
  'phrase/slice-value': '{expression} должен быть {expected}, а указано {value}.',
  'phrase/slice-code': '{expression} должен входить в набор значений {expected}, а указано {value}.',
  'phrase/slice-absent': '{expression} должен соответствовать {expected}, но отсутствует.',
  'phrase/slice-needs': '{expression} должен присутствовать.',
  'phrase/slice-forbids': '{expression} должен отсутствовать.',
  'phrase/slice-type': '{expression} должен иметь тип {expected}, а имеет {type}.',
  'phrase/slice-no-target':
    '{expression} должен иметь тип {expected}, но ссылки, по которой можно пройти, нет. Валидатор HL7 не учитывает Reference.type.',
  'phrase/slice-code-absent':
    '{expression} должен входить в набор значений {expected}, но отсутствует. Валидатор HL7 различает срезы по любой обязательной привязке, даже у необязательного элемента.',
  'phrase/slice-type-absent': '{expression} должен иметь тип {expected}, но отсутствует.',

  // Extensions
  'extension-content':
    'У расширения должно быть значение или вложенные расширения (ext-1). Добавьте их или удалите расширение.',
  'extension-content/both':
    'У расширения может быть либо значение, либо вложенные расширения, но не то и другое (ext-1).',
  'extension-url': 'url расширения должен быть абсолютным, если оно не вложено в другое; найдено: "{url}".',
  'extension-url/version': 'В url расширения не указывается версия. Уберите "|" и всё после него из "{url}".',
  'extension-part': 'У расширения {profile} нет части "{url}". Его части: {allowed}.',
  'extension-part/nested': 'В расширении {profile} у этой части нет части «{url}». Её части: {allowed}.',
  'extension-element': 'Это расширение представляет элемент "{name}", которого нет в FHIR {version}.{hint}',
  'extension-element/release':
    'Это расширение представляет элемент FHIR {version}, но такой версии нет. Существуют: {allowed}.',
  'extension-repeated':
    'По определению расширение {profile} встречается у элемента не более {max} раз(а). Удалите это.',
  'extension-modifier': '{profile} — модифицирующее расширение. Перенесите его в modifierExtension.',
  'extension-modifier/other-release': '{profile} представляет элемент-модификатор. Перенесите его в modifierExtension.',
  'extension-modifier/plain': '{profile} не является модифицирующим расширением. Перенесите его в extension.',
  'extension-context': 'Расширение {profile} здесь недопустимо. Его место: {allowed}.',
  'extension-context/resource-id':
    'У id ресурса не может быть расширений. Перенесите {profile} в другой элемент или удалите.',
  'extension-context/invariant': 'Расширение {profile} допустимо, только если выполняется: {expression}',
  'extension-unknown':
    'Расширение {url} неизвестно, а strictExtensions это запрещает. Исправьте url или загрузите определение.',
  'extension-unknown/modifier':
    'Модифицирующее расширение {url} неизвестно и может менять смысл данных. Исправьте url или загрузите определение.',
  'not-checked-extension': 'Расширение {url} неизвестно, поэтому его содержимое не проверено.',
  'not-checked-context': 'Не удалось определить, допустимо ли здесь расширение {profile}: {allowed}',

  // References
  'reference-form': 'Ссылка {value} содержит пробелы, недопустимые в URL.',
  'reference-form/query': 'Условная ссылка имеет вид Тип?имя=значение&имя=значение; найдено: {value}.',
  'reference-form/relative':
    'Относительная ссылка в Bundle имеет вид Тип/id; найдено: {value}. Чтобы указать запись, используйте её fullUrl.',
  'reference-empty': 'Эта Reference ни на что не указывает. Добавьте reference, identifier или display.',
  'reference-unresolved':
    '{value} не указывает ни на один вложенный ресурс. Добавьте ресурс с таким id или исправьте ссылку.',
  'reference-type': '{element} должен указывать на {allowed}; найдено: {type}.',
  'reference-type/implied': '{element} должен указывать на {allowed}, но судя по URL это {type}.',
  'reference-type/stated': 'В ссылке указан type {value}, но она ведёт на {type}.',
  'reference-type/entry': 'id в {value} принадлежит {element}, а это {type}.',
  'reference-profile': 'Цель ссылки должна соответствовать {allowed}, но есть ошибка {cause}',
  'reference-aggregation': 'Цель {element} должна быть {allowed}, а она {other}.',
  'not-checked-bundled':
    'Цель {element} должна быть в том же Bundle, а этот ресурс не входит в Bundle. Проверьте Bundle целиком.',
  'not-checked-surroundings': 'Правилу {key} нужен ресурс, содержащий это значение. Проверьте ресурс целиком.',
  'reference-version': 'В {element} должна быть указана версия. Добавьте в конец ссылки /_history/ и версию.',
  'reference-version/forbidden': 'В {element} нельзя указывать версию. Уберите /_history/ и всё после него.',

  // Bundles
  'full-url': 'Каждой записи Bundle типа {type} нужен fullUrl: URL ресурса или urn:uuid.',
  'full-url/patch':
    'fullUrl {value} называет изменяемый ресурс, а запись содержит сам патч. Уберите fullUrl или укажите urn:uuid.',
  'full-url/relative': 'fullUrl должен быть абсолютным, например "https://…" или "urn:uuid:…"; найдено: {value}.',
  'full-url/no-id': 'fullUrl {value} — адрес ресурса на сервере, поэтому у ресурса должен быть этот id.',
  'full-url/mismatch': 'fullUrl {value} должен заканчиваться типом и id ресурса: {ending}.',
  'bundle-first-entry': 'Первой записью Bundle типа {type} должен быть {expected}.',
  'document-date': 'У документа должна быть дата. Укажите в meta.lastUpdated, когда он был собран.',
  'bundle-reference':
    '{value} не совпадает с fullUrl ни одной записи, а {type} должен включать эту цель. Добавьте её в Bundle.',
  'bundle-reference/near': '{value} не разрешается внутри Bundle. У {element} такой id, но {hint}',
  'bundle-reference/near-lenient':
    '{value} указывает за пределы Bundle. Если имеется в виду {element} с таким id: {hint}',
  'phrase/entry-url': 'ссылки разрешаются по fullUrl, а его fullUrl — {url}. Сошлитесь на него.',
  'phrase/entry-without-url': 'ссылки разрешаются по fullUrl, а у него fullUrl нет. Задайте его и сошлитесь на него.',
  'phrase/entry-version':
    'запрошена версия {asked}, а его meta.versionId — {found}. Исправьте одно из двух или уберите /_history.',
  'phrase/entry-without-version':
    'запрошена версия {asked}, а meta.versionId у него нет. Добавьте его или уберите /_history.',
  'bundle-reference/urn': '{value} не совпадает с fullUrl ни одной записи, а URN больше негде найти.',
  'bundle-reference-base':
    'Относительная ссылка {value} читается от fullUrl своей записи, а его нет. Добавьте записи fullUrl.',
  'bundle-reference-ambiguous':
    '{value} подходит к нескольким записям ({count}). Оставьте одну или укажите версию через /_history/.',
  'bundle-unreachable': 'Эта запись не связана цепочкой ссылок с Composition. Сошлитесь на неё или удалите её.',
  'bundle-unreachable/message':
    'Эта запись не связана цепочкой ссылок с MessageHeader. Сошлитесь на неё или удалите её.',
  'bundle-unreachable/backward': 'Эта запись ссылается на документ, но ничто в документе не ссылается на неё.',
  'bundle-link':
    'Ссылка "{other}" предназначена для страниц поиска или истории, а не для Bundle типа {type}. Удалите её.',
  'bundle-response': 'Статус ответа должен начинаться с кода HTTP, например "201 Created"; найдено: {value}.',
  'bundle-response/outcome': 'В outcome ответа должен быть OperationOutcome; найдено: {type}.',
  'bundle-link/repeated': 'В Bundle может быть только одна ссылка "{other}".',
  'bundle-link/stylesheet': 'Таблицы стилей {value} нет среди записей Bundle.',
  'search-entry': 'В каждой записи результата поиска должен быть ресурс.',
  'search-entry/no-id': 'У ресурса в результате поиска должен быть id.',
  'search-entry/type': 'В режиме поиска "{other}" ресурс должен быть {allowed}; найдено: {type}.',
  'search-entry/no-self': 'В результате поиска должна быть ссылка "self", показывающая выполненный запрос.',

  // Profiles
  'profile-type': 'Профиль {profile} предназначен для {expected}, а это {type}.',
  'profile-choice': 'Значение должно соответствовать одному из {allowed}. Для ближайшего: {cause}',
  'type-not-allowed': '{element} должен иметь тип {allowed}; найдено: {type}.',
  'fixed-value': 'Значение должно быть в точности {expected}; найдено: {value}.',
  'fixed-value/extensions': 'Значение зафиксировано как {expected}, без расширений. Удалите их.',
  'pattern-value': 'Значение должно включать {expected}; найдено: {value}.',
  'pattern-value/primitive': 'Значение должно быть {expected}; найдено: {value}.',
  'min-value': 'Значение должно быть не меньше {limit}; найдено: {value}.',
  'max-value': 'Значение должно быть не больше {limit}; найдено: {value}.',
  'max-length': 'Допустимое число символов — не более {max}; найдено: {count}.',
  'min-length': 'Число символов должно быть не менее {min}; найдено: {count}.',
  regex: 'Значение должно соответствовать {expression}; найдено: {value}.',
  'decimal-places': 'Допустимое число знаков после точки — не более {max}; найдено: {count}.',
  'max-size': 'Допустимый размер содержимого в байтах — не более {max}; найдено: {count}.',
  'value-required': 'У {element} должно быть значение; расширение не может его заменить.',
  'value-required/alternatives': 'У {element} должно быть значение или одно из расширений: {allowed}.',
  'not-must-support': '{element} не помечен в профиле как must-support, поэтому получатель может его игнорировать.',
  guide: '{text}',
  'not-checked-profile': 'Профиль {url} недоступен и не проверен. Установите его область или загрузите определения.',
  'not-checked-profile/version': 'Профиль {url} не проверен: доступны версии {allowed}.',
  'not-checked-profile/base':
    'Профиль {profile} не проверен: у него нет snapshot, а его основа {other} не загружена. Загрузите пакет, который её определяет.',
  'not-checked-profile/broken': 'Профиль {profile} повреждён и не проверен: {human}. Загрузите исправленную копию.',
  'not-checked-profile/named':
    '{element} ссылается на профиль {profile}, который недоступен и не проверен. Загрузите его определение.',
  'not-checked-depth': 'Не проверено по {profile}: глубина в цепочке ссылок с профилями больше {limit}.',
  'not-checked-range': 'Значение не сверено с границей {limit}: в нём нет числа или единицу нельзя преобразовать.',
  'not-checked-regex':
    'Значение не сверено с регулярным выражением {expression}: оно ошибочно, не поддерживается или выполняется слишком долго.',
  'not-checked-size': 'Предел в {max} байт не проверен: у вложения есть url, но нет data и size.',
  'phrase/cause': 'в {element}: {error}',
  'phrase/beyond-specification': 'Здесь валидатор HL7 строже спецификации, и мы следуем ему.',

  // Invariants
  invariant: 'Правило {key} не выполнено: {human}',
  'invariant/precision':
    'Правило {key} не выполнено: {human} (Даты имеют разную точность и пересекаются в UTC. Валидатор HL7 это отклоняет, что строже текста спецификации. Укажите время в обеих датах или ни в одной.)',
  'invariant/absent-value':
    'Правило {key} не выполнено: {human} (У сравниваемого элемента нет значения. Валидатор HL7 это отклоняет, что строже текста спецификации. Укажите значение или уберите элемент.)',
  'invariant/stricter':
    'Правило {key} не выполнено: {human} (Валидатор HL7 выполняет опубликованное выражение, которое здесь строже текста спецификации: {expression})',
  'invariant/warning': 'Правило {key} не выполнено: {human}',
  'invariant/best-practice': 'Рекомендация {key} не соблюдена: {human}',
  'invariant/contained-unused':
    'Ничто в контейнере не ведёт к вложенному ресурсу "{id}" ({key}). Сошлитесь на него как "#{id}" или удалите его.',
  'invariant/contained-without-id':
    'На этот вложенный ресурс нельзя сослаться: у него нет id ({key}). Задайте id и сошлитесь на него или удалите ресурс.',
  'invariant/unknown-escape':
    'В строке правила профиля {key} есть неизвестная экранирующая последовательность {other}, поэтому валидатор HL7 отклоняет здесь любое значение. В профиле нужно удвоить обратную косую черту в выражении: {expression}',
  'not-checked-invariant': 'Правило {key} не проверено: не удалось вычислить его выражение: {detail}',
  'not-checked-invariant/syntax':
    'Правило {key} не проверено: его выражение не является корректным FHIRPath ({detail}). Исправьте его в профиле: {expression}',
  'not-checked-invariant/xpath':
    'Правило {key} не проверено ни здесь, ни в других местах этих данных, так как оно задано только на XPath. Проверьте его сами: {human}',
  'not-checked-invariant/value-set':
    'Правило {key} не проверено: оно ищет код в незагруженном содержимом. Для проверки загрузите полностью: {detail}.',
  'not-checked-invariant/profile':
    'Правило {key} не проверено: профиль {detail} недоступен. Для проверки загрузите его.',
  'not-checked-invariant/reference':
    'Правило {key} не проверено: ему нужен ресурс "{detail}", которого нет во входных данных. Для проверки поместите оба ресурса в один Bundle.',

  // Codes
  'binding-required': 'Ожидался код из набора значений {valueSet}; найдено: {found}. {advice}',
  'binding-required/uncoded-unit':
    'Ожидалась единица из набора значений {valueSet}; найдено: {found}. Добавьте "system" и "code". {advice}',
  'binding-required/other-release':
    'Требуется код из набора значений {valueSet}, а указано только расширение для другой версии FHIR. Добавьте ближайший код, если он есть.',
  'binding-maximum': 'Здесь допустимы только коды из набора значений {valueSet}; найдено: {found}. {advice}',
  'binding-extensible':
    'Ожидался код из набора значений {valueSet}, если в нём есть подходящий; найдено: {found}. {advice}',
  'binding-preferred': 'Предпочтителен код из набора значений {valueSet}; найдено: {found}. {advice}',
  'binding-to-code-system': 'Привязка указывает на систему кодов {valueSet}. Укажите в профиле набор значений.',
  'not-checked-binding': 'Код не проверен по обязательному набору значений {valueSet}: {reason}',
  'not-checked-binding/advisory': 'Код не проверен по набору значений {valueSet}: {reason}',
  'unknown-code': 'В системе кодов {system} нет кода "{code}". {advice}',
  'inactive-code': 'Код "{code}" системы {system} больше не действует. В новых данных используйте действующий код.',
  'abstract-code':
    'Код "{code}" системы {system} абстрактный: он лишь объединяет другие коды. Используйте один из них.',
  'wrong-display':
    '"{display}" не является названием кода "{code}" в {system}. Напишите "{suggestion}" или проверьте код.',
  'code-without-system': 'У кода "{code}" не указана система, поэтому его смысл не определён. Добавьте "system".',
  'system-not-absolute': 'Система "{system}" не является абсолютным URI. {advice}',
  'system-not-code-system': '{system} не является системой кодов. {advice}',
  'system-not-code-system/page': '{system} не является системой кодов, поэтому коды не проверены. {advice}',
  'system-misspelt': 'Система кодов {system} неизвестна, поэтому её коды не проверены. {advice}',
  'system-misspelt/rejected': '{system} — не URL системы кодов, хотя похож на него. {advice}',
  'system-unknown':
    '{system} нет среди загруженных систем кодов HL7, поэтому её коды не проверены. Валидатор HL7 её отклоняет, если она не определена в более новом пакете. {advice}',
  'not-checked-code': 'Код "{code}" не проверен: система {system} не загружена или загружена не полностью.',
  'not-checked-code/any-system':
    'Система {system} и display не проверены: коды набора {valueSet} известны, а URL их системы — нет.',
  'not-checked-code/many': 'Система {system} не загружена или загружена не полностью. Не проверено кодов: {count}.',
  'not-checked-display': 'Название "{display}" не проверено: доступны не все названия кодов {system}.',
  'not-checked-display/supplement':
    'Название "{display}" не проверено: оно может быть из дополнения {missing}, которое не загружено.',
  'unit-not-allowed': 'Профиль допускает единицы {allowed}; найдено: {found}. Пересчитайте величину.',
  'media-type-not-allowed':
    'Профиль допускает типы содержимого {allowed}; найдено: "{found}". Используйте один из них.',
  'phrase/write-unit': 'Укажите единицу UCUM, например mg/dL. Название считаемых предметов пишут в фигурных скобках.',
  'phrase/no-code': 'значение без кода',
  'phrase/did-you-mean-code': 'Возможно, имелось в виду {suggestion}?',
  'phrase/choose-code': 'Выберите один из допустимых кодов.',
  'phrase/allowed-codes': 'Используйте один из кодов: {allowed}.',
  'phrase/allowed-codes-of': 'Используйте один из кодов системы {expected}: {allowed}.',
  'phrase/set-absent': 'набор значений недоступен. Загрузите пакет, в котором он определён.',
  'phrase/members-unknown': 'он опирается на незагруженное содержимое. Загрузите полностью: {missing}.',
  'phrase/other-version':
    'Набор значений берёт коды из версии {expected} системы {system}, а в Coding указана версия {version}. Исправьте или уберите "version".',
  'phrase/listed-but-unknown':
    'Код указан в наборе значений, но не определён в {system}. Выберите другой код или исправьте систему кодов.',
  'phrase/check-system': 'Проверьте URL или загрузите этот пакет.',
  'phrase/usage-unknown': 'по ресурсу нельзя определить, действует ли привязка в этом случае.',
  'phrase/use-system-url': 'Укажите полный URL системы кодов или OID в виде urn:oid:….',
  'phrase/is-supplement': 'Это дополнение: укажите систему, которую оно дополняет, {suggestion}.',
  'phrase/is-value-set': 'Это набор значений: укажите систему, в которой определён код.',
  'phrase/is-value-set-of': 'Это набор значений: укажите систему, в которой определён код ({suggestion}).',
  'phrase/is-page': 'Это веб-страница: используйте указанный на ней канонический URL.',

  // Terminology resources
  'code-system-content':
    'В системе кодов есть понятия, но указано "not-present". Измените "content" или удалите понятия.',
  'code-system-content/empty':
    'Система кодов помечена как "complete", но понятий в ней нет. Добавьте их или измените "content".',
  'code-system-count': 'Указано количество {stated}, а число понятий — {count}. Исправьте количество.',
  'code-system-count/part':
    'Указано количество {stated}, но только в этой части их {count}. Укажите размер всей системы кодов.',
  'code-system-supplement':
    'Дополнению нужны и "supplements", и content со значением "supplement". Укажите оба или ни одного.',
  'code-system-supplement/case':
    'Дополнение наследует чувствительность к регистру от своей системы кодов. Удалите "caseSensitive".',
  'code-system-value-set':
    '{valueSet} должен включать всю эту систему кодов и ничего больше. Укажите другой набор или удалите "valueSet".',
  'code-system-property': 'Свойство "{name}" уже объявлено. Удалите одно из объявлений.',
  'code-system-property/relative': 'URI свойства "{uri}" должен быть абсолютным.',
  'code-system-property/not-standard': '{uri} не относится к стандартным свойствам. Используйте собственный URI.',
  'code-system-property/other-code':
    'Код "{name}" относится к другому стандартному свойству, а не к {uri}. Измените код или URI.',
  'code-system-property/type': 'Стандартное свойство {uri} имеет тип {expected}, а не {found}.',
  'concept-property':
    'Свойство "{name}" объявлено с типом {declared}, а значение имеет тип {type}. Измените одно из них.',
  'concept-property/undeclared': 'Свойство "{name}" не объявлено. Добавьте его в CodeSystem.property.',
  'concept-property/link': 'Свойство "{name}" должно указывать на понятие этой системы кодов, а "{code}" в ней нет.',
  'value-set-system': 'В системе "{system}" указана версия. Перенесите её в "version".',
  'value-set-system/oid': '{system} — это OID системы {suggestion}. Укажите этот URL, как в самих ресурсах.',
  'value-set-parameter':
    'В наборе значений не объявлен параметр "{name}". Объявите его расширением valueset-parameter или исправьте имя.',
  'value-set-parameter/value':
    'У фильтра должно быть либо значение, либо расширение cqf-expression. Оставьте ровно одно.',
  'value-set-parameter/language': 'Выражение фильтра должно быть на text/fhirpath, а не на {found}. Перепишите его.',
  'value-set-parameter/syntax': 'Выражение фильтра не является выражением FHIRPath ({reason}). Исправьте его.',
  'value-set-parameter/unused': 'Параметр "{name}" не используется ни в одном фильтре. Используйте или удалите его.',
  'value-set-parameter/name': 'Параметр "{name}" можно спутать с параметром $expand. Начните его имя с "p-".',
  'value-set-parameter/unbound': 'Для {valueSet} нужен параметр "{name}". Задайте его расширением binding-parameter.',
  'value-set-parameter/surplus': 'У {valueSet} нет параметра "{name}". Удалите его или исправьте имя.',
  'value-set-filter': 'Фильтру по "{property}" нужно значение типа {type}, например {expected}, а указано "{value}".',
  'value-set-filter/operator': 'Фильтр "{property}" не поддерживает оператор "{op}". Используйте один из: {operators}.',
  'value-set-filter/property': 'В {system} не объявлено свойство или фильтр "{property}". Проверьте имя.',
  'value-set-filter/regex': '"{value}" не является корректным регулярным выражением.',
  'value-set-filter/concept-regex': 'Регулярное выражение неприменимо к "concept". Фильтруйте по "code".',
  'not-checked-import': 'Импортируемый набор значений {url} недоступен, поэтому не проверен.',

  // Narratives
  'narrative-syntax': 'Описание не читается в его строке {line}, позиции {column}. {reason}',
  'phrase/narrative-no-markup':
    'Ожидается XHTML, а найден простой текст. Поместите его в <div xmlns="http://www.w3.org/1999/xhtml">…</div>.',
  'narrative-root': 'Описание должно быть одним элементом <div>, а это <{name}>. Поместите его в <div>.',
  'narrative-namespace':
    'Элемент <{name}> в описании не находится в пространстве имён XHTML. Укажите xmlns="{expected}".',
  'narrative-element':
    'В описании нельзя использовать <{name}>. Допустимы только базовые элементы текста, списков, таблиц, ссылок и изображений в нижнем регистре.',
  'narrative-attribute':
    'В описании у <{element}> не может быть атрибута "{name}". Удалите его; для оформления используйте style.',
  'narrative-attribute/list':
    'В текстовом описании у <{element}> не может быть атрибута "{name}". Используйте style или запишите номера текстом.',
  'narrative-nesting': '<{element}> не может находиться внутри <{other}>. Сначала закройте <{other}>.',
  'narrative-nesting/child':
    '<{element}> может содержать только {allowed}, а содержит {found}. Перенесите это в один из них.',
  'narrative-nesting/parent':
    '<{element}> находится в <{name}>. Поместите его непосредственно в один из элементов: {allowed}.',
  'narrative-nesting/void': 'У <{element}> не может быть содержимого. Закончите его тег на "/>".',
  'narrative-empty': 'В описании нет ни текста, ни изображения. Добавьте содержимое или уберите описание.',
  'narrative-url': 'В URL "{url}" есть символ "{found}". Закодируйте его через %, например %20 для пробела.',
  'narrative-url/empty': 'У ссылки или изображения в описании пустой URL. Укажите его или удалите элемент.',
  'narrative-url/data':
    '"{url}" — недопустимый data URL. Ожидаются тип содержимого, одна запятая и данные, например data:image/png;base64,iVBO…',
  'narrative-link-scheme':
    'По ссылке "{url}" невозможно перейти. Сошлитесь на веб-адрес или на "#id" либо удалите ссылку.',
  'narrative-link-scheme/script': 'Ссылка "{url}" запускает скрипт, что в описании запрещено. Удалите её.',
  'narrative-link-scheme/unusual':
    'Многие программы не откроют ссылку "{url}". Лучше использовать http, https, mailto или tel.',
  'narrative-link-target':
    'Описание ссылается на "#{id}", но такого id или якоря нет. Добавьте цель или исправьте ссылку.',
  'narrative-link-target/several':
    'Описание ссылается на "#{id}", а таких целей несколько ({count}). Дайте каждой свой id.',
  'narrative-link-target/image':
    'В описании есть изображение "#{id}", но такого id нет. Вложите Binary с этим id или исправьте источник.',
  'narrative-link-target/images': 'У источника изображения "#{id}" несколько целей ({count}). Дайте каждой свой id.',
  'narrative-duplicate-id': 'Id или имя якоря "{id}" повторяется в описании. Дайте каждому элементу своё значение.',
  'narrative-language':
    'Язык ресурса — "{language}". Укажите у <div> описания и lang="{language}", и xml:lang="{language}".',
  'narrative-language/differs': 'Язык ресурса — "{language}", а описание помечено как "{found}". Согласуйте их.',
  'narrative-language/mixed':
    'В описании есть языковые разделы ({found}) и содержимое вне их. Перенесите это содержимое в раздел.',
  'narrative-language-control':
    'Профиль требует раздел описания на языке "{language}", а есть только: {found}. Добавьте <div xml:lang="{language}">.',
  'narrative-language-control/forbidden':
    'Профиль запрещает языковые разделы в описании, а они есть: {found}. Оставьте один язык.',
  'narrative-language-control/required':
    'Профиль требует языковых разделов в описании. Поместите содержимое во внутренний <div> с xml:lang.',
  'narrative-language-control/no-sections':
    'Профиль требует раздел описания на языке "{language}", а разделов нет. Добавьте <div xml:lang="{language}">.',
  'narrative-language-control/no-language':
    'Профиль требует раздел описания на языке ресурса, но язык не указан. Заполните language.',
  'narrative-source-control':
    'Профиль требует указывать источник каждой части описания. Поместите "{found}" в элемент с одним из классов {allowed}.',
  'narrative-source-control/other-class':
    'Класс фрагмента "{found}" не указывает источник. Добавьте один из классов {allowed}.',
  'narrative-text-link': 'В textLink указан id "{id}", которого нет в описании. Добавьте его или исправьте htmlid.',
  'narrative-text-link/data':
    'Значение data "{url}" в textLink должно указывать на один элемент или ресурс, а совпадений — {count}. Исправьте его.',

  // Questionnaires
  'questionnaire-missing': 'Опросник {url} обязателен, но недоступен. Загрузите его или поместите в "contained".',
  'questionnaire-missing/unnamed': 'В ответе должен быть указан опросник. Добавьте "questionnaire".',
  'not-checked-questionnaire':
    'Опросник {url} недоступен, поэтому пункты по нему не проверены. Загрузите его или поместите в "contained".',
  'not-checked-questionnaire/unnamed': 'В ответе не указан опросник, поэтому пункты по нему не проверены.',
  'not-checked-question': 'Правило {url} вопроса "{linkId}" здесь вычислить не удалось.',
  'not-checked-question/enabled':
    'Не удалось определить, включён ли пункт "{linkId}", поэтому наличие ответа не проверено.',
  'questionnaire-period': 'Ответ датирован {found}, а опросник действует с {start} по {end}. Проверьте дату и версию.',
  'item-unknown': 'В опроснике нет пункта "{linkId}". Исправьте linkId или удалите пункт.',
  'item-misplaced': 'Пункт "{linkId}" должен находиться внутри "{parent}". Перенесите его.',
  'item-misplaced/top': 'Пункт "{linkId}" должен находиться на верхнем уровне. Перенесите его.',
  'item-misplaced/beside-answer':
    '"{linkId}" — вопрос, поэтому вложенные пункты должны быть в "answer.item". Перенесите их.',
  'item-order': 'Пункт "{linkId}" должен идти перед "{previous}", как в опроснике.',
  'item-repeated': 'Пункт "{linkId}" не может повторяться; число повторов: {count}. Оставьте один.',
  'item-text': 'Текст пункта "{linkId}" — "{text}", а в опроснике — "{wording}". Скопируйте его или уберите "text".',
  'item-disabled':
    'На "{linkId}" дан ответ, но при остальных ответах этот пункт отключён. Удалите его или измените их.',
  'item-disabled/unanswered':
    'На "{linkId}" дан ответ, но его условие != относится к вопросу без ответа. Валидатор HL7 считает такое условие невыполненным, что строже спецификации. Ответьте на тот вопрос или удалите этот пункт.',
  'item-not-question':
    '"{linkId}" имеет тип {type} и не допускает ответа. Удалите "answer"; пункты группы помещают в "item".',
  'enable-when-target': 'Условие ссылается на "{linkId}", которого нет в опроснике. Исправьте "enableWhen.question".',
  'enable-when-target/inner':
    'Условие ссылается на "{linkId}" — сам этот пункт или вложенный в него. Укажите вопрос вне его.',
  'enable-when-target/later': 'Условие ссылается на "{linkId}", который идёт позже. Перенесите этот вопрос выше.',
  'derived-item': '"{linkId}" должен сохранять ограничение, заданное "{element}" в {url}.',
  'derived-item/new': 'В {url} нет пункта "{linkId}". Удалите его или объявите этот опросник расширением исходного.',
  'derived-item/option': 'Варианта {found} нет у пункта "{linkId}" в {url}. Удалите его.',

  // Answers
  'answer-required': 'Пункт "{linkId}" обязателен. Дайте на него ответ.',
  'answer-required/unfinished': 'Пункт "{linkId}" обязателен. Ответьте на него до завершения.',
  'answer-count': '"{linkId}" допускает один ответ, а их {count}. Оставьте один.',
  'answer-count/few': 'Число ответов на "{linkId}" должно быть не меньше {bound}, а их {count}.',
  'answer-count/many': 'Число ответов на "{linkId}" должно быть не больше {bound}, а их {count}.',
  'answer-type': 'Ответ на "{linkId}" должен иметь тип {expected}, а не {type}.',
  'answer-option': 'У "{linkId}" нет варианта "{found}". Выберите один из: {options}.',
  'answer-option/value-set': '"{found}" нет в наборе значений {url}, задающем варианты для "{linkId}". {advice}',
  'answer-option/uncoded': 'Варианты для "{linkId}" — коды из {url}. Передайте ответ как "valueCoding".',
  'answer-option/as-text':
    'Текст "{found}" совпадает с одним из вариантов "{linkId}". Передайте этот вариант как "valueCoding".',
  'answer-exclusive': '"{found}" исключает другие ответы на "{linkId}". Удалите его или остальные.',
  'answer-range': 'Ответ на "{linkId}" должен быть не меньше {bound}, а указано {found}.',
  'answer-range/above': 'Ответ на "{linkId}" должен быть не больше {bound}, а указано {found}.',
  'answer-range/units':
    '{found} нельзя сравнить с {bound}, пределом для "{linkId}". Обоим нужны "system" и "code" совместимых единиц.',
  'answer-decimals': 'В {found} слишком много знаков после запятой для "{linkId}". Оставьте не больше {bound}.',
  'answer-length': 'Длина ответа на "{linkId}" должна быть не больше {bound}, а равна {count}.',
  'answer-length/short': 'Длина ответа на "{linkId}" должна быть не меньше {bound}, а равна {count}.',
  'answer-format': 'Ответ на "{linkId}" должен соответствовать {pattern}, а "{found}" не соответствует.',
  'answer-format/line-break': '"{linkId}" допускает одну строку. Удалите переводы строк.',
  'answer-unit': 'Единица в {found} недопустима для "{linkId}". Используйте одну из: {options}.',
  'answer-unit/value-set': 'Единицы из {found} нет в наборе значений {url}, задающем единицы для "{linkId}". {advice}',
  'answer-unit/text': 'В "{linkId}" эта единица называется "{wording}". Укажите это в "unit".',
  'answer-attachment': 'Тип содержимого "{found}" недопустим для "{linkId}". Используйте один из: {options}.',
  'answer-attachment/size': 'Размер вложения для "{linkId}" в байтах должен быть не больше {bound}, а равен {count}.',
  'answer-reference': '"{linkId}" должен ссылаться на один из типов {options}, а не на {found}.',
  'answer-reference/implied': '"{linkId}" должен ссылаться на один из типов {options}, а URL указывает на {found}.',
  'answer-reference/no-type': '"{linkId}" должен ссылаться на ресурс, а {found} не является типом ресурса.',
  'answer-reference/profile':
    'Ресурс, на который ссылается "{linkId}", должен соответствовать одному из профилей: {options}.',

  // Measures
  'measure-content': 'У показателя нет групп, поэтому отчёты не с чем сравнить. Добавьте группу.',
  'measure-content/population': 'В группе нет популяций. Добавьте популяцию.',
  'measure-content/code': 'Элементов {element} несколько, и отчёт не сможет сослаться на этот. Задайте ему код.',
  'measure-criteria': 'В библиотеке {url} нет определения "{name}". Укажите одно из её определений.',
  'measure-criteria/no-library':
    'Критерий написан на CQL, но у показателя нет библиотек. Добавьте в Measure.library ту, где он определён.',
  'measure-criteria/unqualified': 'Библиотек у показателя: {count}. Поставьте перед "{name}" имя одной из них и точку.',
  'measure-criteria/library':
    'Имя "{name}" должно быть ровно у одной библиотеки показателя, а таких {count}. Исправьте выражение или Measure.library.',
  'measure-criteria/elm':
    'В библиотеке {url} нет читаемого ELM. Добавьте скомпилированный CQL как содержимое типа application/elm+xml.',
  'measure-report': 'У показателя нет элемента {element} с таким кодом или linkId. Используйте один из: {allowed}.',
  'measure-report/unnamed':
    'Неясно, какому элементу {element} показателя это соответствует. Задайте тот же код, что и там.',
  'measure-report/repeated': 'Элемент {element} {expected} показателя указан в отчёте дважды. Удалите один.',
  'measure-report/missing': 'В отчёте нет элемента {element} {expected} из показателя. Добавьте его.',
  'measure-count': 'Указано количество {found}, а перечислено субъектов: {count}. Согласуйте их.',
  'measure-count/subjects': 'Субъекты перечисляются только в отчёте типа subject-list. Удалите их или измените тип.',
  'measure-count/missing': 'У популяции не указано количество. Добавьте его.',
  'measure-score': 'Для показателя с оценкой {type} нужен measureScore со значением. Добавьте его.',
  'measure-score/prohibited': 'В отчёте {type} не бывает оценки. Удалите measureScore.',
  'measure-score/range': 'Доля лежит между 0 и 1, а здесь {found}. Исправьте её.',
  'measure-score/unitless': 'У доли нет единицы измерения. Удалите {element}.',
  'measure-score/unit': 'Показатель требует единицу {expected}. Задайте оценке эту систему и этот код.',
  'measure-score/no-unit': 'У отношения нет кодированной единицы измерения. Добавьте её.',
  'not-checked-measure':
    'Показатель {url} не загружен, поэтому отчёт с ним не сравнивался. Загрузите его для проверки.',
  'not-checked-measure/unnamed': 'В отчёте не указан показатель, поэтому сравнение не выполнялось.',
  'not-checked-measure/scoring': 'Способ оценки показателя неизвестен, поэтому оценки в отчёте не проверялись.',
  'not-checked-measure/subjects': 'Списка субъектов нет во входных данных, поэтому количество с ним не сравнивалось.',
  'not-checked-measure/library':
    'Библиотека {url} не загружена, поэтому критерии в ней не искались. Загрузите её для проверки.',
  'not-checked-measure/criteria':
    'Критерии не компилируются и не выполняются. В библиотеках показателя ищутся только имена CQL у стратификаторов.',

  // Search parameters
  'search-parameter': 'Указан тип {found}, а у {url} тип {expected}. Сделайте их одинаковыми.',
  'search-parameter/base':
    'Параметр основан на {url}, который не применяется к {found}. Используйте только его типы: {allowed}.',
  'search-parameter/expression':
    'Параметр основан на {url} с выражением {expected}. Проверьте, что оба находят одно и то же.',
  'search-components': 'Составному параметру поиска нужны хотя бы два компонента. Добавьте их или измените тип.',
  'search-expression': 'Выражение {fault}. Исправьте его или base.',
  'not-checked-search-parameter':
    'Параметр поиска {url} не загружен, поэтому сравнение с ним не выполнялось. Загрузите его для проверки.',

  // StructureDefinitions
  'definition-path':
    'В основе нет элемента {id}, поэтому snapshot не построить. Исправьте путь; элемент с выбором типа сначала сузьте до одного типа.',
  'definition-path/choice': '{id} называет тип, который основа здесь не допускает. Используйте один из типов основы.',
  'definition-path/root': 'Путь элемента {id} должен начинаться с типа определения, {name}.',
  'definition-path/order': 'Дифференциал сохраняет порядок основы. Поставьте {id} перед {previous}.',
  'definition-cardinality': 'У {id} min равен {found}, а основа требует {min}. Профиль может только повысить его.',
  'definition-cardinality/crossed':
    'С учётом основы у {id} min равен {min}, а max — {max}; этому не соответствует ни один экземпляр. Оставайтесь в пределах кратности основы.',
  'definition-cardinality/max':
    'У {id} max равен {found}, а основа допускает {max}. Профиль может только понизить его.',
  'definition-type': 'У {id} тип {found}, который основа не допускает. Используйте один из: {allowed}.',
  'definition-type/missing':
    'В snapshot элементу {id} нужен type или contentReference. Добавьте его или создайте snapshot заново.',
  'definition-type/target':
    '{id} может ссылаться на {url}, чего основа не допускает. Используйте один из них или его профиль: {allowed}.',
  'definition-profile': '{url} описывает {found}, а тип элемента — {code}. Измените профиль или тип.',
  'definition-profile/target':
    'Ссылка указывает на ресурс, а {url} не описывает ресурс. Укажите ресурс или его профиль.',
  'definition-profile/canonical':
    'Тип canonical указывает на ресурс с url, а {url} такой ресурс не описывает. Измените цель или используйте Reference.',
  'definition-profile/modifier': '{url} — модифицирующее расширение. Поместите его в modifierExtension.',
  'definition-profile/not-modifier': '{url} — не модифицирующее расширение. Поместите его в extension.',
  'definition-property': 'У {id} задано {name}, что неприменимо к {found}. Удалите это или измените тип.',
  'definition-property/meaning': 'Профиль не может задавать смысл отсутствия {id}. Удалите meaningWhenMissing.',
  'definition-property/must-support':
    'Основа требует поддержки {id}, и профиль не может это отменить. Удалите mustSupport или задайте true.',
  'definition-binding': 'Привязка {id} в основе — required, и профиль не может сделать её {found}. Оставьте required.',
  'definition-binding/wider':
    'Набор значений {id} содержит "{code}", которого нет в обязательном наборе основы {valueSet}. Используйте его подмножество.',
  'definition-binding/not-value-set':
    'Привязка указывает на набор значений, а {url} им не является. Укажите набор, включающий эти коды.',
  'definition-value': 'Значение {name} у {id} имеет тип {found}. Используйте тип элемента: {codes}.',
  'definition-value/changed':
    'Основа фиксирует {id} как {expected}, поэтому другое значение невозможно. Оставьте значение основы.',
  'definition-slicing': '{id} не повторяется и не имеет выбора типа, поэтому срезы невозможны. Ограничьте сам элемент.',
  'definition-slicing/root': 'Корневой элемент нельзя делить на срезы. Удалите slicing.',
  'definition-slicing/changed':
    'Основа делит {id} так: "{expected}". Сохраните дискриминаторы, порядок и не менее строгие правила.',
  'definition-slicing/required-type':
    '{id} обязателен, поэтому {slice} никогда не встретится. Удалите этот срез или минимум.',
  'definition-slicing/closed':
    'Деление в основе закрыто, поэтому срез {id} добавить нельзя. Разделите один из срезов основы.',
  'definition-slicing/missing':
    'Не указано, как отличить срез {id} от других. Добавьте перед срезами элемент со slicing.',
  'definition-slicing/redefined':
    'Срез {id} задаёт деление, отличное от деления элемента, "{entry}". Перенесите дискриминаторы на элемент или делите в производном профиле.',
  'definition-discriminator': 'Дискриминатор "{path}" {fault}. Укажите путь от разделяемого элемента.',
  'definition-discriminator/untyped':
    'Дискриминатор "{path}" {fault}, поэтому в срезы ничего не попадёт. Укажите путь от разделяемого элемента.',
  'definition-base': 'Профиль имеет тип своей основы, {expected}, а указан {found}. Измените type или baseDefinition.',
  'definition-base/kind': 'Вид основы — {expected}, а в определении указан {found}. Измените kind или baseDefinition.',
  'definition-base/derivation':
    'Определение с основой должно указывать способ наследования. Задайте derivation; для профиля — "constraint".',
  'definition-base/same-type':
    'Специализация задаёт новый тип, а {type} — тип её основы. Измените type или задайте derivation "constraint".',
  'definition-base/itself': 'Определение указывает основой само себя. Измените url или baseDefinition.',
  'definition-base/logical-type':
    'В FHIR нет типа "{name}". Логическая модель называет свой тип по URL, например своему собственному: {url}',
  'definition-compliance':
    'Для соответствия {url} элементу {id} нужно {expected}. Добавьте это правило или уберите заявление о соответствии.',
  'definition-compliance/advice':
    'Для соответствия {url} элементу {id} нужно {expected}, хотя валидатор HL7 принимает это заявление. Добавьте правило или уберите заявление.',
  'definition-invariant': 'Выражение {name} {fault}. Исправьте его.',
  'definition-invariant/differential':
    'Выражение {name} {fault}. Исправьте его: при наличии snapshot это станет ошибкой.',
  'definition-invariant/key': 'Ключ {name} уже занят другим выражением. Дайте этому инварианту свой ключ.',
  'definition-invariant/source':
    'Дифференциал содержит только свои инварианты, а источник {name} — {url}. Удалите source или инвариант.',
  'phrase/expression-syntax': 'не является выражением FHIRPath ({reason})',
  'phrase/expression-name': 'называет "{name}", а такого элемента там нет',
  'definition-extension': 'Дифференциал не фиксирует Extension.url. Задайте ему fixedUri {url}.',
  'definition-extension/url':
    'Extension.url зафиксирован как {found}, а URL определения — {url}. Сделайте их одинаковыми.',
  'definition-extension/context': 'Контекст {path} не является элементом этой версии FHIR. Исправьте путь.',
  'definition-extension/not-extension': 'Контекст бывает только у расширения. Удалите его.',
  'definition-obligation':
    'Профиль обязательств не может так задавать {name} у {id}. Перенесите это в обычный профиль.',
  'definition-obligation/element':
    'Профиль обязательств касается только элементов основы, а {id} в ней нет. Сначала добавьте его в основу.',
  'definition-obligation/derivation': 'Профиль обязательств ограничивает основу. Задайте derivation "constraint".',
  'definition-obligation/inherited':
    '{url} не является профилем обязательств с той же основой. Наследуйте обязательства только от такого профиля.',
  'snapshot-despite-error': 'На snapshot это не влияет, но проверка профиля даёт здесь ошибку: {fault}',
  'not-checked-definition':
    'Основа {url} не загружена или повреждена, поэтому элементы с ней не сверялись. Загрузите её для проверки.',
  'not-checked-definition/profile':
    'Профиль {url} не загружен, поэтому его применимость не проверена. Загрузите его для проверки.',
  'not-checked-definition/element':
    'Профиль {profile} ограничивает {element}, которого нет в его основе, поэтому это не проверено. Исправьте профиль.',
  'not-checked-definition/within':
    'Требования профиля {profile} к {element} не проверены: элемент находится внутри {other}, который не загружен. Загрузите его определение.',
  'not-checked-definition/binding':
    'Не проверено, входит ли набор значений {id} в набор основы {valueSet}: один из них здесь не перечислить.',
  'not-checked-definition/complies':
    'Заявление о соответствии {url} проверено, кроме профилей типов и целей ссылок и наборов значений, которые нельзя перечислить.',
  'not-checked-definition/legacy': 'До STU3 с основой сверяются только пути дифференциала.',

  // Errata
  erratum:
    'Валидатор HL7 это отклонит, хотя замысел руководства соблюдён (ошибка руководства {erratum}). Замысел: {expected} По опубликованному правилу: {error}',
  'erratum/accepted':
    'Валидатор HL7 эту часть примет, хотя замысел руководства нарушен (ошибка руководства {erratum}). Замысел: {expected} Найдено: {error}',
};
