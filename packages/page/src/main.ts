import { App } from './app.js';
import { importBeside, INDEX_MODULE, type SiteIndex } from './site-index.js';
import { find } from './view/dom.js';
import { IssuePanel } from './view/issues.js';
import { localeAmong, translatePage, WORDS } from './words/index.js';

const language = find('language', HTMLSelectElement);

async function start(): Promise<void> {
  const loaded = await importBeside<{ index: SiteIndex }>(INDEX_MODULE).catch(() => undefined);
  const locale = localeAmong([loaded?.index.options.locale ?? '', ...navigator.languages]);
  language.append(
    ...Object.entries(WORDS).map(([lang, words]) => Object.assign(new Option(words.languageName, lang), { lang })),
  );
  language.value = locale;
  translatePage(locale);
  if (!loaded) return new IssuePanel(() => undefined).showState('failed', WORDS[locale], WORDS[locale].noIndex);

  const app = new App(loaded.index, locale);
  language.addEventListener('change', () => {
    const chosen = localeAmong([language.value]);
    translatePage(chosen);
    app.speak(chosen);
  });
}

void start();
