"""Print reference values from mpmath, as lines of "name arguments = parts".

usage: python3 mpmath_table.py [LINES_PER_FUNCTION [SEED]] > mpmath.txt
Check a larger table with: go test -run Mpmath -v -args -reference FILE
"""
import random
import sys

import mpmath as m

m.mp.dps = 500


def number(low, high, signs="+-"):
    digits = random.choice([1, 3, 6, 21, 40, 40])
    coef = random.randrange(10 ** (digits - 1), 10**digits)
    return f"{random.choice(signs)}{coef}e{random.randint(low, high) - digits + 1}".lstrip("+")


def near(x, closest=37):
    return m.nstr(x * (1 + m.mpf(number(-closest, -1))), 40)


def one_of(*makers):
    return lambda: random.choice(makers)()


def sized(low, high, signs="+-"):
    return lambda: number(low, high, signs)


def whole(low, high):
    return lambda: str(random.randint(low, high))


def off_axis(right):
    return lambda: near(right * random.choice([1, 2, 3, -4, 1001, 10**9 + 7]))


def on_circle():
    z = m.expj(m.mpf(number(-3, 0)))
    digits = random.randint(3, 30)
    return m.nstr(z.real, digits) + " " + m.nstr(z.imag, digits)


def plain():
    return number(-2, 1)


usual = one_of(plain, plain, sized(-60, 4))
near_one = one_of(lambda: near(1))
near_unit = one_of(near_one, lambda: near(-1))
anything = one_of(plain, usual, sized(-300, 300), near_unit)
positive = one_of(sized(-2, 1, "+"), sized(-32767, 32767, "+"), near_one)
angle = one_of(plain, usual, sized(4, 300), off_axis(m.pi / 2))
part = one_of(plain, plain, plain, sized(-60, 3), near_unit, whole(-2, 2))
point = one_of(*[lambda: part() + " " + part()] * 4, on_circle)
exponent = one_of(point, lambda: plain() + " 0", lambda: whole(-40, 40)() + " 0")

REAL = {
    "exp": (m.exp, usual),
    "expm1": (m.expm1, usual),
    "ln": (m.log, positive),
    "log1p": (m.log1p, anything),
    "log10": (m.log10, positive),
    "logbase": (m.log, positive, positive),
    "pow": (m.power, one_of(positive, plain), one_of(usual, whole(-300, 300), sized(0, 40))),
    "root": (lambda x, n: x ** (1 / n), positive, one_of(plain, whole(1, 40))),
    "sin": (m.sin, angle),
    "cos": (m.cos, angle),
    "tan": (m.tan, angle),
    "sindeg": (lambda x: m.sinpi(x / 180), one_of(angle, off_axis(90))),
    "cosgrad": (lambda x: m.cospi(x / 200), one_of(angle, off_axis(100))),
    "atandeg": (lambda x: m.degrees(m.atan(x)), anything),
    "asin": (m.asin, anything),
    "acos": (m.acos, anything),
    "atan": (m.atan, anything),
    "atan2": (m.atan2, anything, anything),
    "hypot": (m.hypot, anything, anything),
    "sinh": (m.sinh, usual),
    "cosh": (m.cosh, usual),
    "tanh": (m.tanh, usual),
    "asinh": (m.asinh, anything),
    "acosh": (m.acosh, anything),
    "atanh": (m.atanh, anything),
    "factorial": (m.factorial, one_of(whole(0, 200), whole(0, 9000))),
}
UNARY = "sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
COMPLEX = {"c" + name: (getattr(m, name), point) for name in UNARY.split()} | {
    "cpow": (m.power, point, exponent),
    "croot": (lambda z, n: z ** (1 / n) if z.imag else m.nan, point, exponent),
    "clogbase": (m.log, point, point),
    "cmul": (lambda z, w: z * w, point, point),
    "cdiv": (lambda z, w: z / w, point, point),
}


def parts(name, f, args):
    """Return the answer's parts, or None if it is out of range or could be dust or noise."""
    try:
        if name in REAL:
            y = f(*map(m.mpf, args))
            ys = [y] if isinstance(y, m.mpf) else [m.nan]
        else:
            zs = [m.mpc(*arg.split()) for arg in args]
            y = f(*zs)
            ys = [y.real, y.imag]
            if len(zs) > 1 and (0 in zs or min(map(abs, ys)) < abs(y) * m.mpf("1e-37")):
                return None
    except (ZeroDivisionError, OverflowError):
        return None
    if not all(m.isfinite(y) and (y == 0 or abs(m.mag(y)) < 100000) for y in ys):
        return None
    noise = name not in ("exp", "pow", "root") and any(y and m.mag(y) < -1500 for y in ys)
    return None if noise else ys


def main(count=16, seed=1):
    random.seed(seed)
    for name, (f, *makers) in (REAL | COMPLEX).items():
        done = 0
        while done < count:
            args = [make() for make in makers]
            ys = parts(name, f, args)
            if ys:
                print(name, *args, "=", *(m.nstr(y, 50) for y in ys))
                done += 1


main(*map(int, sys.argv[1:]))
