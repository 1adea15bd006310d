// Every one of LOCALES but English.
export { es } from './es.js';
export { fr } from './fr.js';
export { ru } from './ru.js';
