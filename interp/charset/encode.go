package charset

import "strings"

// inNames holds the bytes that stand inside a name for symbols that are
// otherwise operators or digits.
var inNames = map[string]byte{
	"²": 0xBD, "³": 0xD1, "⁻¹": 0xD4, "*": 0xCD, "+": 0xCE, "-": 0xDE, "1": 0xDF, "2": 0xE0, "[": 0xE1, "]": 0xE2,
}

// listLetter is the L of L₀ to L₆.
const listLetter = 0xA6

// Lacking returns the first symbol of text that the handheld lacks, or "".
func Lacking(text string) string {
	for text != "" {
		symbol := First(text)
		if _, ok := Byte(symbol); !ok {
			return symbol
		}
		text = text[len(symbol):]
	}
	return ""
}

// AppendText appends text in the handheld's bytes. Nothing of it may be [Lacking].
func AppendText(data []byte, text string) []byte {
	for _, symbol := range Split(text) {
		b, _ := Byte(symbol)
		data = append(data, b)
	}
	return data
}

// AppendName is AppendText for the name of a built-in or a variable.
func AppendName(data []byte, name string) []byte {
	if digit, ok := strings.CutPrefix(name, "L"); ok && digit >= Subscript(0) && digit <= Subscript(6) {
		return AppendText(append(data, listLetter), digit)
	}
	for _, symbol := range Split(name) {
		b, ok := inNames[symbol]
		if !ok {
			b, _ = Byte(symbol)
		}
		data = append(data, b)
	}
	return data
}

// blankPowers puts as many spaces for the powers ² and ⁻¹ as they have bytes in UTF-8.
var blankPowers = strings.NewReplacer("\x82", "  ", "\x8A", "     ", "\r\n", "\n", "\r", "\n")

// WithoutPowers returns the [Device] reading of data with spaces over each ²
// and ⁻¹ that is a power, and so no part of a name. Offsets are unchanged.
func WithoutPowers(data []byte) string {
	text, _ := FromDevice([]byte(blankPowers.Replace(string(data))))
	return text
}
