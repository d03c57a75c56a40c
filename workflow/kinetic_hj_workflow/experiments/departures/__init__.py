"""Where we depart from the printed text or fill a gap in it, and what difference that makes."""
