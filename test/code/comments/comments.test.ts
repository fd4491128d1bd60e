import { describe, expect, test } from 'vitest';
import { CodeProseExtractor } from '../../../server/src/checker/code-prose';
import { Engines } from '../../../server/src/checker/engines';
import { packageAssets } from '../../../server/src/host/assets';
import { proseOf } from '../../support/passages';

const engines = new Engines(packageAssets(), () => {});
const extractor = (language: string) => new CodeProseExtractor(engines.scanner(engines.languages.named(language)));

const CASES: [language: string, source: string, prose: string[]][] = [
  ['js', '  // It runs on and\n  // on here.\n  x(); // one\n  // two', ['It runs on and on here.', 'one', 'two']],
  [
    'ts',
    '/**\n * Adds {@link Foo}.\n * @param {Opts} optz - The count.\n * @example\n * some wrds\n * @returns The sum.\n * @type nmbr\n */',
    ['Adds □.', 'The count.', 'The sum.'],
  ],
  ['js', '// const tmp = fooBar(x);\n// eslint-disable-next-line\n// TODO(jd): do it', ['do it']],
  ['js', 'x = /["/]*/; y = "http://a"; z = `a ${`//`}`; // real one', ['real one']],
  [
    'js',
    'f("Cannot open the file %s:\\nit is not there", "btn btn-lg", `Sent ${n} of the files`)',
    ['Cannot open the file □:', 'it is not there', 'Sent □ of the files'],
  ],
  ['tsx', "<p>Don't go to http://a.b</p>; // isn't it", ["isn't it"]],
  [
    'python',
    '#!/bin/python\ndef f():\n    """Do it.\n\n    Args:\n        nme (str): The name.\n\n    >>> f()\n    outpt\n\n    :param int cnt: The count.\n    :rtype: strr\n    """\n    x = b"this is not text"  # noqa: E501',
    ['Do it.', 'Args:', 'The name.', 'The count.'],
  ],
  [
    'go',
    '// Close ends it, as in\n//\n//\tsome wrds\n//\n// and so on.\nfunc Close() { x := `// raw` }',
    ['□ ends it, as in', 'and so on.'],
  ],
  [
    'rust',
    "/// Runs it.\n/// ```\n/// some wrds\n/// ```\nfn f<'a>(c: &'a u8) { '\"'; r#\"// raw\"#; } // last one",
    ['Runs it.', 'last one'],
  ],
  [
    'java',
    '/** First part.<p>Gives {@code nul} or <code>fls</code>.\n * @throws IOExc if shut */',
    ['First part.', 'Gives □ or □.', 'if shut'],
  ],
  ['cpp', "/*! \\brief Frees it. */ int a = 1'000; char c = '\"'; // last one", ['Frees it.', 'last one']],
  ['jsonc', '{ "a": "// not this" } // but this', ['but this']],
  ['yaml', 'a: "# not this"\nb: it\'s#not # but this\n# key: valu', ['but this']],
  ['toml', 'a = "# not this" # but this', ['but this']],
  ['sh', 'echo $# "# not" <<EOF\n# nor this\nEOF\n# but this', ['but this']],
];

describe.each(['\n', '\r\n'])('with %j between lines', (lineBreak) => {
  test.each(CASES)('%s: %s', (language, source, prose) => {
    expect(proseOf(extractor(language), source.replaceAll('\n', lineBreak))).toEqual(prose);
  });
});
