"""A figure's float, which needs graphicx and nothing else."""

from maxsat_bench.results.latex_text import escape

# The PDF lies beside this file, wherever the document is. Older LaTeX needs \graphicspath.
_FLOAT = r"""%% Needs \usepackage{graphicx}.
\begin{figure}[htbp]
\centering
\providecommand{\CurrentFilePath}{}
\edef\figurefile{\ifx\CurrentFilePath\empty\else\CurrentFilePath/\fi %(name)s.pdf}
\includegraphics[width=\ifdim\linewidth<%(width).2fin\linewidth\else %(width).2fin\fi,
  height=0.62\textheight, keepaspectratio]{\figurefile}
\caption{%(caption)s}\label{fig:%(label)s}
\end{figure}
"""


def as_latex(name: str, inches: float, caption: str, label: str) -> str:
    """The figure at its own width, or less if the line or the page is too small."""
    text = escape(caption, breakable=True)
    return _FLOAT % {"name": name, "width": inches, "caption": text, "label": label}
