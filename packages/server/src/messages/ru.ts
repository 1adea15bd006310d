import type { Messages } from './en.js';

export const ru: Messages = {
  'request-path': 'По этому адресу ничего нет. Используйте POST /[realm]/[type]/$validate или GET /metadata.',
  'request-realm': 'Руководство "{found}" не установлено. Установлены: {allowed}.',
  'request-type': '{found} в URL не является типом ресурса в FHIR {version}.',
  'request-method': 'Этот путь принимает {allowed}, а не {found}.',
  'request-accept': 'Ответ не может иметь формат "{found}". Запросите application/fhir+json или application/fhir+xml.',
  'request-media-type': '{name} имеет значение "{found}". Ожидается {allowed}.',
  'request-release': 'FHIR {version} не установлен на этом сервере. Добавьте его командой: npm install {name}',
  'request-format': 'В Content-Type указан {expected}, а тело запроса — {found}. Измените Content-Type.',
  'request-charset': 'Тело запроса — не текст в {expected}, как указано в Content-Type. Отправьте его в UTF-8.',
  'request-size': 'Тело запроса больше {limit} байт. Разделите его или запустите сервер с большим --limit inputBytes.',
  'request-type-mismatch':
    'В URL указан тип {expected}, а ресурс имеет тип {found}. Отправьте его по адресу этого типа или на /$validate.',
  'request-parameter': 'Параметру "{name}" нужно одно значение, а задано: {count}.',
  'request-mode':
    'Режим "{found}" проверить нельзя: сервер ничего не хранит. Используйте create, update с id в URL, profile с профилем или не указывайте режим.',
  'request-profile': 'Ресурс не проверен. {cause}',
  'request-id': 'Для обновления у ресурса должен быть тот же id, что в URL: "{expected}".',
  'not-checked-mode':
    'Сервер ничего не хранит, поэтому конфликты операции {found} с сохранёнными ресурсами не проверены.',
  'not-checked-parameter': 'Параметр "{name}" пропущен. Допустимы resource, profile и mode.',
  'request-malformed': 'Запрос не является корректным HTTP ({cause}).',
  'request-timeout': 'Запрос не получен за {limit} с.',
  'server-busy': 'Сервер сейчас не может принять запрос. Повторите его чуть позже.',
  'server-timeout': 'Проверка остановлена через {limit} с. Разделите ресурс или запустите сервер с большим --timeout.',
  'server-failure': 'На сервере произошёл сбой, результата нет. Место сбоя указано в его журнале.',
};
