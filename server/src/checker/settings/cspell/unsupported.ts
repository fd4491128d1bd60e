import type { CspellSection } from './schema';

interface Unsupported {
  /** Whether this value changes what cspell checks. */
  matters(value: unknown): boolean;
  readonly instead: string;
}

const isOn = (value: unknown): boolean => value === true;
const isOff = (value: unknown): boolean => value === false;
const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

const BY_TYPE = 'To leave a type of file out, give it "enabled": false in "languageSettings".';

const UNSUPPORTED: Readonly<Record<string, Unsupported>> = {
  caseSensitive: { matters: isOn, instead: 'A listed word is accepted in any case; "flagWords" can forbid one.' },
  enabledLanguageIds: { matters: isSet, instead: BY_TYPE },
  enableFiletypes: {
    matters: (types) => [types].flat().some((type) => String(type).startsWith('!')),
    instead: BY_TYPE,
  },
  enabledFileTypes: { matters: (types) => Object.values(types ?? {}).some(isOff), instead: BY_TYPE },
  useGitignore: { matters: isOff, instead: 'It follows .gitignore, unless it is run with --no-ignore.' },
  maxFileSize: { matters: isSet, instead: 'Name the large files in "ignorePaths".' },
  ignoreRandomStrings: { matters: isOff, instead: 'It never checks hashes, keys and the like.' },
  substitutions: { matters: isSet, instead: 'Text is checked as it is written; "ignoreRegExpList" can exempt it.' },
  parser: { matters: isSet, instead: 'It finds the prose in a file by itself.' },
  usePnP: { matters: isOn, instead: 'Packages are looked for in node_modules.' },
};

/** The keys of a section that change what is checked, and that Emend does not follow, each with its note. */
export function unsupportedKeys(section: CspellSection): [key: string, note: string][] {
  return Object.entries(section).flatMap(([key, value]): [string, string][] => {
    const known = Object.hasOwn(UNSUPPORTED, key) ? UNSUPPORTED[key] : undefined;
    return known?.matters(value) ? [[key, `Emend does not follow "${key}". ${known.instead}`]] : [];
  });
}
