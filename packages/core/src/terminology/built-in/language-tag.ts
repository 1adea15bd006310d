import { loadSubtags } from '#libraries';

const PRIVATE_USE = 'x(?:-[a-z0-9]{1,8})+';
const TAG = new RegExp(
  '^(?<language>[a-z]{2,3})(?:-(?<extlang>[a-z]{3}))?(?:-(?<script>[a-z]{4}))?(?:-(?<region>[a-z]{2}|\\d{3}))?' +
    `(?<variants>(?:-(?:[a-z0-9]{5,8}|\\d[a-z0-9]{3}))*)(?:-[a-wyz0-9](?:-[a-z0-9]{2,8})+)*(?:-${PRIVATE_USE})?$`,
);
const PRIVATE_TAG = new RegExp(`^${PRIVATE_USE}$`);

/** Well formed, and made of subtags that IANA has registered: https://www.rfc-editor.org/rfc/rfc5646#section-2.2.9 */
export function isLanguageTag(code: string): boolean {
  const tag = code.toLowerCase();
  return hasRegisteredParts(tag) || PRIVATE_TAG.test(tag) || isRegistered(tag, 'grandfathered');
}

function hasRegisteredParts(tag: string): boolean {
  const parts = TAG.exec(tag)?.groups;
  if (!parts) return false;
  const variants = (parts['variants'] ?? '').split('-').slice(1);
  return (
    (['language', 'extlang', 'script', 'region'] as const).every((kind) => isRegistered(parts[kind], kind)) &&
    variants.every((variant, index) => isRegistered(variant, 'variant') && variants.indexOf(variant) === index)
  );
}

function isRegistered(subtag: string | undefined, kind: keyof typeof loadSubtags): boolean {
  if (subtag === undefined) return true;
  const registered = loadSubtags[kind]();
  if (Object.hasOwn(registered, subtag)) return true;
  // Subtags for private use are registered as ranges: `qaa..qtz`.
  return Object.keys(registered).some((key) => {
    const [first = '', last] = key.split('..');
    return last?.length === subtag.length && first <= subtag && subtag <= last;
  });
}
