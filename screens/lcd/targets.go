package lcd

import "image"

// target is a part of the picture that answers a click.
type target struct {
	area  image.Rectangle
	click func(at image.Point) bool
}

// OnClick makes a rectangle answer clicks. Click reports whether targets that
// were added later, such as the parts of a field, may have the click too.
func (c *Canvas) OnClick(r image.Rectangle, click func(at image.Point) bool) {
	c.targets = append(c.targets, target{r.Intersect(c.clip), click})
}

// Button is OnClick for a target that has no parts.
func (c *Canvas) Button(r image.Rectangle, press func()) {
	c.OnClick(r, func(image.Point) bool {
		press()
		return false
	})
}

// Cover makes all that has been drawn deaf to clicks, as it is under a popup.
func (c *Canvas) Cover() { c.targets = nil }

// Click gives a click to the targets at a point, and reports whether there are any.
func (c *Canvas) Click(at image.Point) (hit bool) {
	for _, t := range c.targets {
		if at.In(t.area) {
			if hit = true; !t.click(at) {
				break
			}
		}
	}
	return hit
}
