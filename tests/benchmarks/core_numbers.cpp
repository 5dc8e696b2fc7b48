// CGAL's CORE::Expr for ctypes. A number is its place in one list.
#include <CGAL/CORE_Expr.h>
#include <deque>

static std::deque<CORE::Expr> numbers;

static int kept(const CORE::Expr &number) {
    numbers.push_back(number);
    return numbers.size() - 1;
}

extern "C" {
int fraction(const char *text) { return kept(CORE::BigRat(text)); }
int plus(int a, int b) { return kept(numbers[a] + numbers[b]); }
int minus(int a, int b) { return kept(numbers[a] - numbers[b]); }
int product(int a, int b) { return kept(numbers[a] * numbers[b]); }
int quotient(int a, int b) { return kept(numbers[a] / numbers[b]); }
int negative(int a) { return kept(-numbers[a]); }
int square_root(int a) { return kept(CORE::sqrt(numbers[a])); }
int sign_of(int a) { return numbers[a].sign(); }
}
