"""A figure's float, which needs graphicx and nothing else."""

from maxsat_bench.captions.latex_text import escape

_WIDEST_IN_A_COLUMN = 5.8  # inches, before scaling
# The PDF lies beside this file, wherever the document is. Older LaTeX needs \graphicspath.
_FLOAT = r"""%% Needs \usepackage{graphicx}.
\begin{%(float)s}[htbp]
\centering
\providecommand{\CurrentFilePath}{}
\edef\figurefile{\ifx\CurrentFilePath\empty\else\CurrentFilePath/\fi %(name)s.pdf}
\includegraphics[width=\ifdim\linewidth<%(width).2fin\linewidth\else %(width).2fin\fi,
  height=0.62\textheight, keepaspectratio]{\figurefile}
\caption{%(caption)s}\label{fig:%(label)s}
\end{%(float)s}
"""


def as_latex(name: str, inches: float, caption: str, label: str) -> str:
    """The figure at its own width, or less if the line or the page is too small."""
    text = escape(caption, breakable=True)
    kind = "figure*" if inches > _WIDEST_IN_A_COLUMN else "figure"
    return _FLOAT % {"float": kind, "name": name, "width": inches, "caption": text, "label": label}
