/** Reads the names in manifests and lock files. It takes what it can find, since one may be half written. */
import { parse } from 'jsonc-parser';

type NameReader = (text: string) => string[];

/** Gives each match's first group. */
function matching(...patterns: RegExp[]): NameReader {
  return (text) => patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), (match) => match[1]));
}

const JSON_LISTS = /^(?:bin|imports|require(?:-dev)?|\w*dependencies)$/i;

function jsonNames(text: string): string[] {
  const names = Object.entries(parsed(text) ?? {}).flatMap(([key, value]) => {
    if (key === 'name') return [value];
    if (!JSON_LISTS.test(key) || typeof value !== 'object' || value === null) return [];
    return Array.isArray(value) ? value.map((entry) => entry?.name ?? entry) : Object.keys(value);
  });
  return names.filter((name) => typeof name === 'string');
}

function parsed(json: string): Record<string, unknown> | undefined {
  try {
    return parse(json);
  } catch {
    // It is nested too deeply for the parser's stack.
    return undefined;
  }
}

const TOML_HEADER = /^\[+([^\]\r\n]{1,200})\]+/m;
const TOML_KEY = /^[ \t]*["']?([\w-]+)[\w."']*[ \t]*=/gm;
const REQUIREMENT_LIST = /^[ \t]*([\w-]+)[ \t]*=[ \t]*\[((?:"[^"\n]*"|'[^'\n]*'|#.*$|[^\]"'#]){0,5000})\]/gm;
const requirementsIn = matching(/(?:^|[,[])\s{0,40}["']([A-Za-z][\w.-]*)/gm);

function tomlNames(text: string): string[] {
  const parts = text.split(TOML_HEADER);
  const names: string[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const [table, body] = [parts[at], parts[at + 1]];
    const holdsGroups = /optional-dependencies$|^dependency-groups$/.test(table);
    for (const [, key, list] of body.matchAll(REQUIREMENT_LIST)) {
      if (holdsGroups || /requires$|dependencies$/.test(key)) names.push(...requirementsIn(list));
    }
    if (/^(?:package|project|lib|bin|tool\.poetry)$/.test(table)) {
      names.push(...matching(/^name[ \t]*=[ \t]*["']([\w.-]+)/gm)(body));
    } else if (!holdsGroups && /dependencies$|^(?:dev-)?packages$|^(?:project|tool\.poetry)\..*scripts$/.test(table)) {
      names.push(...matching(TOML_KEY)(body));
    } else names.push(...matching(/dependencies\.([\w-]+)$/g)(table));
  }
  return names;
}

function setupScriptNames(text: string): string[] {
  const lists = matching(/(?:_requires?|console_scripts["']?)\s{0,9}[=:]\s{0,9}(\[[^\]]{0,5000})/g)(text);
  return [...matching(/\bname ?= ?["']([\w.-]+)/g)(text), ...lists.flatMap(requirementsIn)];
}

function setupConfigNames(text: string): string[] {
  const lists = matching(/^(?:\w+_requires?|console_scripts) ?=(.*(?:\r?\n[ \t]+\S.*){0,200})/gm)(text);
  return [...matching(/^name ?= ?([\w.-]+)/gm)(text), ...lists.flatMap(matching(/^[ \t]*([A-Za-z][\w.-]*)/gm))];
}

/** By file name: the names of the project, of its commands, and of what it asks for. */
const MANIFESTS: readonly (readonly [RegExp, NameReader])[] = [
  [/^(?:package|composer|deno|jsr|bower|vcpkg)\.jsonc?$/, jsonNames],
  [/^(?:(?:Cargo|pyproject|pixi)\.toml|Pipfile)$/, tomlNames],
  [/^(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?\.(?:txt|in)$/, matching(/^([A-Za-z][\w.-]*)/gm)],
  [/^setup\.py$/, setupScriptNames],
  [/^setup\.cfg$/, setupConfigNames],
  [/^environment\.ya?ml$/, matching(/^(?:name:|[ \t]*-) ([A-Za-z][\w.-]*)/gm)],
  [/^\.pre-commit-config\.yaml$/, matching(/\bid: ([\w.-]+)/g)],
  [/^go\.mod$/, matching(/^(?:module |require |\t)(?:[\w.~-]+\/)*?([\w.~-]+?)(?:[./]v\d+)?(?: v\S+)?[ \t]*$/gm)],
  [/^pom\.xml$/, matching(/<artifactId>([\w.-]+)/g)],
  [/\.gradle(?:\.kts)?$/, matching(/["'][\w.-]+:([\w.-]+)[:"']/g, /rootProject\.name ?= ?["']([\w.-]+)/g)],
  [/^Gemfile$|\.gemspec$/, matching(/(?:\bgem|_dependency|\.name {0,20}=)[ (]{0,9}["']([\w.-]+)/g)],
  [/^CMakeLists\.txt$/, matching(/\b(?:project|find_package|FetchContent_Declare) ?\(\s{0,40}([\w.-]+)/gi)],
  [/^meson\.build$|^configure\.ac$/, matching(/\b(?:project|dependency|AC_INIT)\(\s{0,40}['[]?([\w.-]+)/g)],
  [/^conanfile\.txt$/, matching(/^([\w.-]+)\//gm)],
  [/^pubspec\.yaml$/, matching(/^name: (\w+)/gm, /^ {2}(\w+): ["'^>\d]/gm)],
  [/^mix\.exs$/, matching(/(?:\bapp: |\{):(\w+)/g)],
  [/\.[cf]sproj$/, matching(/<PackageReference Include="([\w.-]+)/g)],
];

/** The same, for all that a project's dependencies bring with them. */
const LOCK_FILES: readonly (readonly [RegExp, NameReader])[] = [
  [/^(?:package-lock|npm-shrinkwrap)\.json$|^Pipfile\.lock$/, matching(/^[ \t]*"([@\w./-]+)": \{/gm)],
  [/^(?:yarn|bun)\.lock$|^pnpm-lock\.yaml$/, matching(/(?:^ {0,2}["'/]?|\[")(@?[\w./-]+)@/gm)],
  [/^(?:Cargo|poetry|uv|pdm)\.lock$|^pylock\.toml$/, matching(/^name = "([\w.-]+)"/gm)],
  [/^composer\.lock$/, matching(/^ {12}"name": "([\w./-]+)"/gm)],
  [/^Gemfile\.lock$/, matching(/^ {4}([\w.-]+) \(/gm)],
  [/^go\.sum$/, matching(/^(\S+) v/gm)],
];

export interface Manifest {
  readonly isLockFile: boolean;
  readonly read: NameReader;
}

export function manifestNamed(fileName: string): Manifest | undefined {
  const entry = [...MANIFESTS, ...LOCK_FILES].find(([name]) => name.test(fileName));
  return entry && { isLockFile: LOCK_FILES.includes(entry), read: entry[1] };
}
