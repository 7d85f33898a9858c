"""Files to hand to people: a chart as an image, and a data sheet as one page of HTML."""
