"""The front door: a figure as HTML."""

from markupsafe import Markup

from lishu.core.drawing import Chart, Diagram
from lishu.site.figures.charts import lay_out_chart
from lishu.site.figures.diagrams import lay_out_diagram
from lishu.site.rendering import macro


def figure_html(figure: Chart | Diagram) -> Markup:
    canvas = lay_out_chart(figure) if isinstance(figure, Chart) else lay_out_diagram(figure)
    return macro("parts/figure.html", "figure")(canvas, isinstance(figure, Diagram))
