package assets

import (
	"slices"
	"strings"
	"testing"
)

const handheldSymbols = "√ ⁿ√ ⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻¹ ≤ ≥ ≠ ⁻ θ Δ ⁄ ‿ ► ◄ ▶ Σ σ χ 𝑖 𝑒 π ⏨ ʟ → x̄ \u0233 y\u0304 p̂ " +
	"ₜ ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ 𝐑 𝐧 𝐅 𝑛 ° ″ ʳ ᴇ ↑ ↓ μ ρ β … λ τ ∫"

func TestFontsDrawEverySymbol(t *testing.T) {
	symbols := strings.Fields(handheldSymbols)
	for r := '!'; r <= '~'; r++ {
		symbols = append(symbols, string(r))
	}
	for _, font := range []*Font{Large(), Small()} {
		for _, symbol := range symbols {
			rows := font.Glyph(symbol)
			if !font.Has(symbol) || len(rows) != font.Height || slices.Max(rows) == 0 {
				t.Errorf("the font of width %d does not draw %q", font.Width, symbol)
			}
		}
		if font.Has("猫") || slices.Max(font.Glyph("猫")) == 0 {
			t.Errorf("the font of width %d shows no box for an unknown symbol", font.Width)
		}
	}
}

func TestSymbolsOfDifferentMeaningLookDifferent(t *testing.T) {
	pairs := [][2]string{{"⁻", "-"}, {"ᴇ", "E"}, {"ʟ", "L"}, {"𝑖", "i"}, {"𝑒", "e"}, {"𝑛", "n"}, {"𝐧", "n"}, {"⁄", "/"}, {"0", "O"}}
	for _, p := range pairs {
		if slices.Equal(Large().Glyph(p[0]), Large().Glyph(p[1])) {
			t.Errorf("%s looks like %s", p[0], p[1])
		}
	}
}

func BenchmarkParseLargeFont(b *testing.B) {
	for b.Loop() {
		parseFont(largeText, 10, 18, 14)
	}
}
