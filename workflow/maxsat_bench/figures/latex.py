"""A figure's float, which needs graphicx and nothing else."""

from maxsat_bench.captions.latex_text import escape

_COLUMN, _WIDEST_IN_A_COLUMN = 3.5, 5.8  # inches, the second before scaling
# The PDF lies beside this file, wherever the document is. Older LaTeX needs \graphicspath.
_FLOAT = r"""%% Needs \usepackage{graphicx}.
\begin{%(float)s}[htbp]
\centering
\providecommand{\CurrentFilePath}{}
\edef\figurefile{\ifx\CurrentFilePath\empty\else\CurrentFilePath/\fi %(name)s.pdf}
\includegraphics[width=\ifdim\linewidth<%(width).2fin\linewidth\else %(width).2fin\fi,
  height=%(height)s\textheight, keepaspectratio]{\figurefile}
\caption{%(caption)s}\label{fig:%(label)s}
\end{%(float)s}
"""


def as_latex(name: str, inches: float, caption: str, label: str, asked: float | None) -> str:
    """The figure at its own width, or less if the line or the page is too small.

    At a width that was `asked` for, it spans both columns rather than have its text shrunk.
    """
    kind = "figure*" if inches > (_COLUMN if asked else _WIDEST_IN_A_COLUMN) else "figure"
    words = {"name": name, "caption": escape(caption, breakable=True), "label": label}
    return _FLOAT % {"float": kind, "width": inches, "height": 1 if asked else 0.62, **words}
