import { expect, test } from 'vitest';
import { expectFixes, expectSilenced, Project } from './support';

test('a whole C program', () =>
  expectFixes(
    'a.c',
    `
#include <stdio.h>
#include <stdlib.h>
#define LIMIT 10
typedef struct node { int value; struct node *next; union { int whole; float part; }; } Node;
enum { RED, GREEN };
static int (*handler)(int unused);
static char **words(int count, Node *head) {
  for (Node *node = «haed→head»; node; node = node->«nxet→next»)
    «pritnf→printf»("%d", node->next->«vlaue→value» + head[0].«whoel→whole» + «cuont→count»);
  if (!head) «retrun→return»(0);
  return «null→NULL»;
}
int main(void) {
  «flaot→float» total = («totl→total») - «GREN→GREEN»;
  char s[«LIMT→LIMIT»];
  int n = «hnadler→handler»(«eof→EOF»);
  «wrods→words»(0, 0);
  return «str→s»[«m→n»] + «strlne→strlen»(s);
}
`,
  ));

test('a misspelt header', () => expectFixes('a.c', '#include <«stdlbi.h→stdlib.h»>\n'));

test('a misspelt base class', () => expectFixes('a.cpp', 'class Shape {};\nclass Square : «Shpae→Shape» {};'));

test('names are found beside a syntax error, but not in it', () =>
  expectFixes('a.c', 'int main() {\n  int total = 0\n  int first firsts;\n  return «totla→total» + firsts;\n}\n'));

test('headers of the project', () =>
  expectFixes(
    'src/a.c',
    '#include "list.h"\n#ifdef _WIN32\n#include <windows.h>\n#endif\nint f(List *l) { return «list_szie→list_size»(l) + l->«lenght→length»; }\n',
    {
      'include/list.h':
        '#ifndef LIST_H\n#define LIST_H\ntypedef struct { int length; } List;\nint list_size(List *);\n#endif\n',
    },
  ));

test.each([
  '⟦#include "unseen.h"\n⟧int f(int count) { return counts; }',
  '⟦#define DECLARE(name) int name\n⟧int f(int count) { ⟦DECLARE(counts);⟧ return counts; }',
  '⟦#define BEGIN int counts = 0\n⟧int f(int count) { return counts; }',
  '⟦#define GET(name) name##_value\n⟧int f(int count) { return GET(counts); }',
])('silent: %j', (text) => expectSilenced('a.c', text));

test('a header of another platform', async () => {
  const project = new Project({ 'ignored/include/alloca.h': '' });
  expect(await project.fixed('a.c', '#include <alloc.h>\n')).toBe('#include <alloca.h>\n');
  expect(await project.problems('a.c', '#ifdef __TURBOC__\n#include <alloc.h>\n#endif\n')).toEqual([]);
});

test('a misspelling, though a header includes one that cannot be read', () =>
  expectFixes('a.c', '#include "own.h"\nint f(void) { return load_buffer() + «load_bufefr→load_buffer»(); }\n', {
    'own.h': '#include "unseen.h"\nint load_buffer(void);\n',
  }));

test('a name on a line that a macro keeps from parsing', () =>
  expectFixes(
    'a.c',
    'struct s { int size; };\nint f(struct s *state) {\n  int FAR PASCAL *size = g(«sate→state»->size);\n  return *size;\n}\n',
  ));

test('C++', () =>
  expectFixes(
    'a.cpp',
    `
#include <vector>
#include <memory>
#include <iostream>
using namespace std;
namespace geometry { struct Shape { double area() const; int sides; }; }
namespace geometry {
template <typename Number> class Square : public Shape {
 public:
  explicit Square(«Nubmer→Number» side) : «lenght_→length_»(«sdie→side») {}
  int corners() { return «sieds→sides» + this->«lenght_→length_»; }
 private:
  Number length_;
};
}
double geometry::Shape::«aera→area»() const { return «sidse→sides»; }
int f(std::«vecotr→vector»<int> unused, vector<int> &numbers, unique_ptr<geometry::Shape> shape) {
  auto square = geometry::Square<int>(«geometyr→geometry»::Shape());
  auto [low, high] = minmax(1, 2);
  for (const auto &number : numbers) «cuot→cout» << «nubmer→number» << «hihg→high»;
  numbers.«push_bakc→push_back»([&](int step) { return «stpe→step» + shape->resets; }(1));
  try { return square.«conrers→corners»(); } catch (const exception &error) { throw «erorr→error»; }
}
`,
  ));
