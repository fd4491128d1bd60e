import { describe, expect, test } from 'vitest';
import { check, checker, fixed } from '../../support/checking';

/** In each sample, `recieve` stands in prose, and `seperate` where nothing may be reported. */
const SAMPLES: Record<string, string> = {
  'a.cs':
    'var a = @"C:\\"; var b = """\n// it is seperate "\n"""; var c = $"{d["/*"]} {{";\n/// <param name="seperate">What we recieve.</param>\nchar e = \'"\'; // We recieve it.',
  'a.rb':
    'a = <<~TEXT\n  # it\'s seperate\nTEXT\nb = %w[# seperate] + [?", $\']\nc =~ /it\'s # seperate/\n=begin\nWe recieve +seperate+ here.\n=end\n# @param [Seperate] seperate what we recieve\nputs "We recieve #{seperate["a"]} of them"',
  'a.php':
    "<p>It's // seperate</p>\n<?php\n#[Seperate]\n$a = <<<'TEXT'\n  // it's seperate\n  TEXT;\n/** @return seperate what we recieve */\n# We recieve it. ?> it's seperate <?php // We recieve it.",
  'a.swift':
    '/* a /* b */ We recieve it. */\nlet a = #"it " // is seperate"#\n/// - Parameter seperate: What we recieve.\nlet b = "We recieve \\(f(")") + seperate) of them" // We recieve it.',
  'a.kt':
    '/* a /* b */ We recieve [seperate]. */\nval a = """C:\\ // seperate"""\nfun `it\'s "seperate`() = "${b["}"]}" // We recieve it.',
  'a.scala':
    '/** We recieve it.\n  * {{{\n  * it is seperate\n  * }}}\n  */\nval a = """\\ // seperate""" + \'b + "${" // We recieve it.',
  'a.dart': "var a = r'C:\\'; var b = '''\n// seperate ${c['a']}\n''';\n/// We recieve [seperate].",
  'a.lua': 'a = [==[ ]] -- it is seperate ]==]\n--[=[ a ]] We recieve it. ]=]\nb.seperate() -- We recieve it.',
  'a.ex':
    '@doc """\nWe recieve it.\n\n    iex> it is seperate\n"""\ndef a, do: [?", ~r/" # seperate/, ~s(# seperate)] # We recieve it.',
  'a.hs':
    "{-# LANGUAGE Seperate #-}\n{- a {- b -} We recieve it. -}\n-- | We recieve 'seperate' and\n-- recieve @seperate@.\na' = b --> seperate '\"' -- We recieve it.",
  'a.R': '#\' We recieve \\code{seperate}.\n#\' @examples\n#\' it is seperate\na <- r"(" # seperate)" # We recieve it.',
  'a.jl':
    '#= a #= b =# We recieve it. =#\n"""\n    seperate\n\nWe recieve it.\n"""\nf(a) = a\' * \'"\' * raw"# seperate" # We recieve it.',
  'a.pl':
    "my $n = $#seperate; print <<'TEXT';\n# it's seperate\nTEXT\ns/#/ seperate/; q{ {} # seperate}; # We recieve it.\n\n=head1 What we recieve\n\nWe recieve C<seperate>.\n\n  it is seperate\n\n=cut\n\nseperate();",
  'a.zig': 'const a =\n    \\\\ " // it is seperate\n;\n/// We recieve it.',
  'a.nix':
    "{ a' = ''\n  ''' ''${b} # it is seperate\n''; # We recieve it.\n  description = \"Tools to recieve mail\"; }",
  'a.sql':
    "/* a /* b */ We recieve it. */\nSELECT 'C:\\', $q$ it's -- seperate $q$, \"seperate\", 'It doesn''t recieve the data'; -- We recieve it.\nDO $$ BEGIN -- We recieve it.\nEND $$; -- We recieve it.",
  'a.css': 'a { b: url(//a/*seperate); c: "/* seperate" } /* We recieve it. */',
  'a.scss': 'a { b: url(http://a/seperate) } // We recieve it.',
  'a.ps1':
    '<#\n.SYNOPSIS\n  We recieve it.\n.PARAMETER Seperate\n  What we recieve.\n.EXAMPLE\n  it is seperate\n#>\n$a = @"\n# it\'s " seperate\n"@\n$b = "C:\\" + "`"" # We recieve it.',
  'a.tf':
    'a = <<-TEXT\n  # it " is seperate\n  TEXT\ndescription = "What we recieve from ${f("seperate")}" // We recieve it.',
  'a.proto': '// We recieve it.\nmessage Seperate { string seperate = 1; }',
  'a.graphql': '"""\nWe recieve it.\n"""\ntype A { seperate: Int } # We recieve it.',
  Dockerfile: '# syntax=seperate\nRUN a # seperate\nRUN <<EOF\n# it is seperate\nEOF\n# We recieve it.',
  Makefile: "a: seperate\n\techo '# seperate' $${a#seperate}\n# We recieve it.",
  'CMakeLists.txt': 'set(a [=[ ]] # it is seperate ]=])\n#[[ We recieve it. ]]\nseperate() # We recieve it.',
  'a.yaml':
    "seperate: seperate\ndescription: recieve\u00a0mail\na:\n  - name: We recieve the data\n    run: echo it is seperate\n  - 'It doesn''t recieve the data' # We recieve it.\nb: |\n  We recieve the data.\n\n  We recieve more of it.\nc: We wrap this and\n  recieve the data\n\"it is seperate\": 1",
  'a.toml':
    '"it is seperate" = "seperate"\ndescription = "Tools\u00a0to\u00a0recieve\u00a0mail"\na = """\nWe recieve the data.\n"""',
  'a.json':
    '{ "it is seperate": "seperate", "a": ["We recieve the \\"raw\\" data"], "b": "Always recieve", "c": "btn seperate" }',
};

describe.each(['\n', '\r\n'])('with %j between lines', (lineBreak) => {
  test.each(Object.entries(SAMPLES))('%s', async (name, sample) => {
    const [text, language] = [sample.replaceAll('\n', lineBreak), checker.languageOf(name)];
    const corrected = text.replaceAll('recieve', 'receive');
    expect(await fixed(text, language)).toBe(corrected);
    expect((await check(corrected, language)).findings).toEqual([]);
  });
});

test.each([
  ['sql', "SELECT 'It doesnt have the data';", "SELECT 'It doesn''t have the data';"],
  ['yaml', "a: 'It doesnt have the data'", "a: 'It doesn''t have the data'"],
  ['ruby', "a = 'It doesnt have the data'", "a = 'It doesn\\'t have the data'"],
])('a fix in a string of %s writes an apostrophe as the language does', async (language, text, expected) => {
  expect(await fixed(text, language)).toBe(expected);
});

test('a translation into another language is left alone', async () => {
  const text = JSON.stringify({
    a: 'Datei speichern',
    b: 'Neue Nachricht senden',
    c: 'Adresse kopieren',
    d: 'Alle markieren',
  });
  expect((await check(text, 'json')).findings).toEqual([]);
});
