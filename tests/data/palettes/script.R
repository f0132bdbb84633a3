library(ggplot2) # was c("red", "blue")
flame <- "#E4572E"
kinds <- c("Flame", "Lagoon", "Gold")
ggplot(d, aes(x, y, fill = kind)) +
  scale_fill_manual(
    values = c(Flame = flame, `Lagoon` = rgb(23, 190, 187, maxColorValue = 255),
               'Gold' = "#FFC914FF"),
    labels = c("Tomato", "Plum", "Gold")
  ) + xlim(c(0, 100))
