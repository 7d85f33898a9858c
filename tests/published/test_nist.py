"""Certified values of NIST's Statistical Reference Datasets, with x and y as displacement and force."""

from pytest import approx

import springcli


def numbers(text):
    return [float(word) for word in text.split()]


PONTIUS = numbers("""
    0.11019 0.21956 0.32949 0.43899 0.54803 0.65694 0.76562 0.87487 0.98292 1.09146 1.20001 1.30822
    1.41599 1.52399 1.63194 1.73947 1.84646 1.95392 2.06128 2.16844 0.11052 0.22018 0.32939 0.43886
    0.54798 0.65739 0.76596 0.87474 0.983 1.0915 1.20004 1.30818 1.41613 1.52408 1.63159 1.73965
    1.84696 1.95445 2.06177 2.16829
""")
MISRA1A_X = numbers("""
    77.6 114.9 141.1 190.8 239.9 289 332.8 378.4 434.8 477.3 536.8 593.1 689.1 760
""")
MISRA1A_Y = numbers("""
    10.07 14.73 17.94 23.93 29.61 35.18 40.02 44.82 50.76 55.05 61.01 66.4 75.47 81.78
""")


def digits(value, count):
    return approx(value, rel=10**-count, abs=0)


def test_pontius():
    report = springcli.fit([150_000 * step for step in range(1, 21)] * 2, PONTIUS, units="si", model="linear")
    assert report["preload"] == digits(0.673565789473684e-03, 10)
    assert report["k0"] == digits(0.732059160401003e-06, 10)
    assert report["a"] == digits(2 * -0.316081871345029e-14, 10)
    assert report["k0.stderr"] == digits(0.157817399981659e-09, 10)
    assert report["residual_sd"] == digits(0.205177424076185e-03, 10)
    assert report["points_used"] == 40


def test_noint1():
    report = springcli.fit(range(60, 71), range(130, 141), units="si", model="constant", no_preload=True)
    assert report["k0"] == digits(2.07438016528926, 12)
    assert report["k0.stderr"] == digits(0.165289256198347e-01, 12)


def test_misra1a_needs_no_starting_guess():
    """y = b1 (1 - exp(-b2 x)), so k0 = b1 b2 and a = -b2."""
    report = springcli.fit(MISRA1A_X, MISRA1A_Y, units="si", model="exponential", no_preload=True)
    assert report["k0"] == digits(2.3894212918e02 * 5.5015643181e-04, 9)
    assert report["a"] == digits(-5.5015643181e-04, 9)
    assert report["a.stderr"] == digits(7.2668688436e-06, 8)
    assert report["residual_sd"] == digits(1.0187876330e-01, 9)
