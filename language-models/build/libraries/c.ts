import { execFileSync, spawnSync } from 'node:child_process';
import {
  GLOBALS,
  KNOWN_MODULES,
  KNOWN_NAMES,
  MODULE_PREFIX,
} from '../../../server/src/code/symbols/resolution/library';
import type { Binding, Scope } from '../../../server/src/code/symbols/resolution/scopes';
import { LibraryText } from './library-text';
import { StubReader } from './stub-reader';

/** A name belongs to the first header here that declares it. */
export const ISO_HEADERS = `stddef stdarg stdint stdbool limits float ctype errno assert stdio string math time stdlib
  inttypes locale setjmp signal wchar wctype fenv complex iso646
  stdalign stdatomic stdnoreturn threads uchar tgmath`.split(/\s+/);

const SYSTEM_HEADERS = `unistd fcntl strings sys/types sys/stat sys/time sys/wait sys/mman sys/select sys/uio sys/socket
  sys/un sys/ioctl sys/resource sys/param sys/file sys/utsname sys/times sys/ipc sys/shm sys/sem sys/msg sys/statvfs
  sys/epoll sys/inotify sys/eventfd sys/prctl sys/random sys/syscall sys/sysinfo sys/queue sys/errno sys/fcntl sys/poll
  netinet/in netinet/tcp arpa/inet net/if netdb ifaddrs dirent dlfcn pthread sched semaphore poll pwd grp termios syslog
  getopt glob fnmatch regex libgen langinfo iconv spawn search utime aio mqueue wordexp ftw err sysexits malloc memory
  alloca endian byteswap execinfo libintl paths features`.split(/\s+/);

/** They define `I` and `and`, which without them are more likely slips. */
const CLAIM_PLAIN_WORDS = ['complex.h', 'iso646.h'];

const EXTENSIONS = ['-D_GNU_SOURCE', '-std=gnu2x'];
const GCC_SYNTAX = /__(attribute|asm)__ ?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|__extension__|__restrict\w*/g;

/** From the installed C library, as the preprocessor shows it. */
export async function cLibrary(): Promise<LibraryText> {
  const core = [...ISO_HEADERS, ...SYSTEM_HEADERS].map((name) => `${name}.h`);
  const others = installedHeaders().filter((header) => !core.includes(header));
  const texts = new Map(core.map((header) => [MODULE_PREFIX + header, preprocess([header], [])!]));
  texts.set(KNOWN_NAMES, preprocess(core, EXTENSIONS)!);
  const coreIds = [...texts.keys()];
  const library = new LibraryText();
  for (const header of others) {
    const text = preprocess([header], EXTENSIONS);
    if (text === undefined) library.add(KNOWN_MODULES, header);
    else texts.set(MODULE_PREFIX + header, text);
  }
  const ids = [...texts.keys()];
  // The names of the core headers are accepted in every file, so no other header needs to repeat them.
  const homes = new Map<string, Scope>();
  let isCore = true;
  const keeps = ({ name, kind, home }: Binding): boolean => {
    if (name.startsWith('_')) return false;
    if (home.kind === 'class') return true;
    const key = `${kind === 'class' ? 'struct ' : ''}${name}`;
    if (isCore && !homes.has(key)) homes.set(key, home.file.root);
    return (homes.get(key) ?? home.file.root) === home.file.root;
  };
  const byPath = new Map([...texts.values()].map((text, index) => [`/include/${index}.c`, text]));
  const reader = await StubReader.read(byPath, library, { idOf, keeps });
  for (const [index, id] of ids.entries()) {
    isCore = coreIds.includes(id);
    reader.copy(reader.files[index].root, id);
    // A missing `#include` is the compiler's to report: the name itself is right.
    if (isCore && !CLAIM_PLAIN_WORDS.includes(core[index])) {
      library.addBase(index < ISO_HEADERS.length ? GLOBALS : KNOWN_NAMES, id);
    }
  }
  return library;
}

function idOf({ kind, label }: Scope): string | undefined {
  return kind === 'class' && /^[a-z]/i.test(label) ? label : undefined;
}

function installedHeaders(): string[] {
  const files = execFileSync('dpkg-query', ['--listfiles', 'libc6-dev'], { encoding: 'utf8' });
  const headers = [...files.matchAll(/^\/usr\/include\/(?:\w+-linux-gnu\/)?(.*\.h)$/gm)].map((match) => match[1]);
  return headers.filter((header) => !/^(bits|gnu|finclude)\//.test(header));
}

/** Undefined if the headers cannot be included on their own. */
function preprocess(headers: readonly string[], options: readonly string[]): string | undefined {
  const input = headers.map((header) => `#include <${header}>\n`).join('');
  const { status, stdout } = spawnSync('gcc', ['-E', '-dD', '-P', ...options, '-'], { input, maxBuffer: 2 ** 26 });
  if (status !== 0) return undefined;
  const text = String(stdout).replace(GCC_SYNTAX, '');
  // Macros go last: in the middle of an enum they would upset the parser.
  return `${text.replace(/^#.*/gm, '')}\n${text.match(/^#define [a-zA-Z]\w*/gm)?.join(' 1\n') ?? ''} 1\n`;
}
