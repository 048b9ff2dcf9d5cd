package bigmath

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

type function func(x *big.Float, prec uint) *big.Float

func sin(x *big.Float, prec uint) *big.Float {
	s, _ := SinCos(x, prec)
	return s
}

func cos(x *big.Float, prec uint) *big.Float {
	_, c := SinCos(x, prec)
	return c
}

func parse(t *testing.T, s string) *big.Float {
	t.Helper()
	x, _, err := big.ParseFloat(s, 0, 300, big.ToNearestEven)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func agree(t *testing.T, got, want *big.Float, bits int) {
	t.Helper()
	if Exponent(new(big.Float).Sub(got, want)) > Exponent(want)-bits {
		t.Errorf("got %.80g, want %.80g to %d bits", got, want, bits)
	}
}

func TestValuesMatchMpmath(t *testing.T) {
	for _, c := range []struct {
		f       function
		x, want string
	}{
		{Exp, "1", "2.7182818284590452353602874713526624977572470936999595749669676277240766303535476"},
		{Exp, "-0.001953125", "0.99804878110747547271004265908267359525593752861553568218643074613971835844783898"},
		{Exp, "70000.5", "6.7745502514414783904533532052007420865963422314768485921620713429281163548048529e+30400"},
		{expm1, "0x1p-200", "6.2230152778611417071440640537801242405902521687211671331011185510856562586945199e-61"},
		{expm1, "-3", "-0.95021293163213605702065758434993822336830040781157678443237227239393933226980045"},
		{Log, "10", "2.3025850929940456840179914546843642076011014886287729760333279009675726096773525"},
		{Log, "0.9990234375", "-0.0009770396478266127859680751517534658358650013617939424968199796908868859675502439"},
		{Log, "0x1p-5000", "-3465.7359027997265470861606072908828403775006718012762706034000474669681098484736"},
		{Log1p, "0x1p-200", "6.223015277861141707144064053780124240590252168721167133101114678493741409376247e-61"},
		{Log1p, "-0.75", "-1.3862943611198906188344642429163531361510002687205105082413600189867872439393894"},
		{sin, "355", "-0.000030144353359488449214330280008650099590255807066324649105789848240673538365472713"},
		{sin, "0x1p300", "0.97726252106935677717404513387249024172994200249281743713708262986565577158553651"},
		{sin, "-0.25", "-0.24740395925452292959684870484938919589339098038696581067654483049439813604348682"},
		{cos, "11", "0.0044256979880507857483550247239415732257273590001023140860945432381898448506446731"},
		{cos, "-2", "-0.41614683654714238699756822950076218976600077107554489075514997378196493612407917"},
		{Atan, "1", "0.78539816339744830961566084581987572104929234984377645524373614807695410157155225"},
		{Atan, "-40", "-1.5458015331759764597296043179900797342050319071857047308791390183950524081725909"},
		{Atan, "0x1p-100", "7.8886090522101180541172856528278622967320643510902300477027876702761365674244823e-31"},
	} {
		agree(t, c.f(parse(t, c.x), 256), parse(t, c.want), 255)
	}
}

func TestInversePairs(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		prec := uint(64 + r.IntN(3000))
		x := big.NewFloat(r.Float64()*2 - 1)
		agree(t, Log1p(expm1(x, prec), prec), x, int(prec)-4)
		s, c := SinCos(x, prec)
		agree(t, Atan(s.Quo(s, c), prec), x, int(prec)-4)
		x.SetMantExp(x.Abs(x), r.IntN(200)-100)
		agree(t, Exp(Log(x, prec), prec), x, int(prec)-9)
	}
}

func TestPi(t *testing.T) {
	for _, prec := range []uint{53, 500, 9000} {
		quarter := Atan(integer(1), prec)
		agree(t, Pi(prec), quarter.SetMantExp(quarter, 2), int(prec)-1)
	}
	// The sine of a rounded π is what the rounding lost.
	rounded := Pi(1000)
	agree(t, sin(rounded, 100), new(big.Float).Sub(Pi(1200), rounded), 99)
}

func TestEndsOfRange(t *testing.T) {
	vast, zero := parse(t, "0x1p2000000000"), new(big.Float)
	if y := Exp(vast, 64); !y.IsInf() {
		t.Errorf("Exp(vast) = %g", y)
	}
	for i, y := range []*big.Float{
		Exp(new(big.Float).Neg(vast), 64), expm1(zero, 64), Log(integer(1), 64), sin(zero, 64), Atan(zero, 64),
	} {
		if y.Sign() != 0 {
			t.Errorf("case %d is %g, want 0", i, y)
		}
	}
	agree(t, expm1(integer(-1e9), 64), integer(-1), 64)
	agree(t, Atan(vast, 64), newFloat(64).Quo(Pi(64), integer(2)), 63)
}

// expm1 returns e^x-1, to test Log1p against.
func expm1(x *big.Float, prec uint) *big.Float {
	if Exponent(x) <= 0 {
		return expm1NearZero(x, prec+guard).SetPrec(prec)
	}
	y := Exp(x, prec+guard)
	if y.IsInf() {
		return y.SetPrec(prec)
	}
	y = plusOne(y.Neg(y), prec)
	return y.Neg(y)
}
