"""Say what a user needs to know about an export."""

HINTS = {
    "json": "The colors with their scores and problems, for any program.",
    "css": "Link the file, then write var(--name) wherever a color goes.",
    "scss": "Load it with @use, or paste it above your rules.",
    "tailwind": 'Tailwind 4: paste it below @import "tailwindcss".',
    "tokens": "Import it in a tool that reads DTCG tokens.",
    "ase": "Illustrator: Swatches > Open Swatch Library > Other Library.",
    "gpl": "Import it from the palette list of GIMP or Krita.",
    "tableau": "Save onto My Tableau Repository/Preferences.tps, then restart Tableau.",
    "powerbi": "View > Themes > Browse for themes. Colors go by order, not by label.",
    "vega-lite": "Copy encoding.color into your own chart.",
    "python": "Pass it as seaborn's palette or Plotly's color_discrete_map.",
    "r": "ggplot2: scale_fill_manual(values = category_colors).",
    "csv": "Open it as UTF-8, or join it to your data on the concept column.",
    "svg": "Place it in Figma, Illustrator or a web page.",
    "png": "Place it on a slide or in a document.",
}
