import { execFileSync } from 'node:child_process';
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
  inttypes locale setjmp signal wchar wctype fenv complex iso646 stdalign stdatomic stdnoreturn threads uchar tgmath`
  .split(/\s+/);

const SYSTEM_HEADERS = `unistd fcntl strings sys/types sys/stat sys/time sys/wait sys/mman sys/select sys/uio sys/socket
  sys/un sys/ioctl sys/resource sys/param sys/file sys/utsname sys/times sys/ipc sys/shm sys/sem sys/msg sys/statvfs
  sys/epoll sys/inotify sys/eventfd sys/prctl sys/random sys/syscall sys/sysinfo sys/queue sys/errno sys/fcntl sys/poll
  netinet/in netinet/tcp arpa/inet net/if netdb ifaddrs dirent dlfcn pthread sched semaphore poll pwd grp termios syslog
  getopt glob fnmatch regex libgen langinfo iconv spawn search utime aio mqueue wordexp ftw err sysexits malloc memory
  alloca endian byteswap execinfo libintl paths features`.split(/\s+/);

/** From the installed C library, as the preprocessor shows it. */
export async function cLibrary(): Promise<LibraryText> {
  const headers = [...ISO_HEADERS, ...SYSTEM_HEADERS].map((name) => `${name}.h`);
  const texts = new Map(headers.map((header) => [`/include/${header}.c`, preprocess([header], [])]));
  texts.set('/include/extensions.c', preprocess(headers, ['-D_GNU_SOURCE', '-std=gnu2x']));
  const library = new LibraryText();
  const homes = new Map<string, Scope>();
  const keeps = ({ name, kind, home }: Binding): boolean => {
    if (name.startsWith('_')) return false;
    if (home.kind === 'class') return true;
    const key = `${kind === 'class' ? 'struct ' : ''}${name}`;
    if (!homes.has(key)) homes.set(key, home.file.root);
    return homes.get(key) === home.file.root;
  };
  const idOf = ({ kind, label }: Scope): string | undefined => (kind === 'class' && /^[a-z]/.test(label) ? label : undefined);
  const reader = await StubReader.read(texts, library, { idOf, keeps });
  for (const [index, { root }] of reader.files.entries()) {
    const id = index < headers.length ? MODULE_PREFIX + headers[index] : KNOWN_NAMES;
    reader.copy(root, id);
    // A missing `#include` is the compiler's to report: the name itself is right.
    library.addBase(index < ISO_HEADERS.length ? GLOBALS : KNOWN_NAMES, id);
  }
  const installed = execFileSync('dpkg-query', ['--listfiles', 'libc6-dev'], { encoding: 'utf8' });
  for (const [, header] of installed.matchAll(/^\/usr\/include\/(?:\w+-linux-gnu\/)?(.*\.h)$/gm)) {
    if (!header.startsWith('bits/')) library.add(KNOWN_MODULES, header);
  }
  return library;
}

function preprocess(headers: readonly string[], options: readonly string[]): string {
  const input = headers.map((header) => `#include <${header}>\n`).join('');
  const output = execFileSync('gcc', ['-E', '-dD', '-P', ...options, '-'], { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  // Macros go last: in the middle of an enum they would upset the parser.
  const lines = output.replace(/__attribute__ ?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|__asm__ ?\([^)]*\)|__extension__|__restrict\w*/g, '');
  return `${lines.replace(/^#.*/gm, '')}\n${lines.match(/^#define \w+/gm)!.join(' 1\n')} 1\n`;
}
