"""Made-up tables in the shapes that the Evaluations and ASlib publish."""


def page(header, *rows):
    """As on the Evaluations' site, where only the header's row is closed."""
    head = "".join(f"<th>{name}</th>" for name in header)
    body = "\n".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) for row in rows)
    return f'<table border="1">\n<tr>{head}</tr>\n{body}\n</table>\n<sup>*</sup> A footnote.'


EXACT = page(
    ["Benchmark", "RC2-B", "Slow<sup>&#x271D;</sup>"],
    ["knots/reef-knot-1.wcnf.gz", "1.5 (7)", "30.25 (7)"],
    ["knots/reef-knot-2.wcnf.gz", "8.0 (18446744073709551617)", "3600.0 (-)"],
    ["tiles/hexagon-12.wcnf.gz", "3600.0 (-)", "3700.5 (4)"],
)

ANYTIME = page(
    ["Instance", "Best-cost", "Walk", "Climb<br>(v2)"],
    ["reef-knot-1.wcnf", "7", "1.000 (7)", "0.800 (9)"],
    ["hexagon-12.wcnf", "-1", "0.000 (-)", "0.5 (1.25E+016)"],
)

ARFF = """@RELATION ALGORITHM_RUNS
% A comment
@ATTRIBUTE instance_id STRING
@ATTRIBUTE repetition NUMERIC
@ATTRIBUTE algorithm STRING
@ATTRIBUTE PAR10 NUMERIC
@ATTRIBUTE runstatus {ok, timeout, memout, not_applicable, crash, other}

@DATA
'knots/a,b.wcnf',1,x,2.5,ok
'knots/a,b.wcnf',1,y,1000,timeout
knots/c.wcnf,1,x,?,crash
knots/c.wcnf,1,y,1000,memout
"""
