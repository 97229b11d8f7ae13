//! Draws a Cartesian tree as text, DOT, SVG or a step-by-step page.
