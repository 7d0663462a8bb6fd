description: Design debugging, generated from 19 ITC-99 circuits (Politecnico di Torino, EUPL-1.2)
caveat: >-
  The circuits are real, but maxsat-bench generates the bugs and the traces. These are no paper's
  instances.
base: https://raw.githubusercontent.com/cad-polito-it/I99T/8a2c3b500ee7ff20e7031de92592b737bedc6d8c/i99t/
sources:
  - {url: b01/b01.bench}
  - {url: b02/b02.bench}
  - {url: b03/b03.bench}
  - {url: b04/b04.bench}
  - {url: b05/b05.bench}
  - {url: b06/b06.bench}
  - {url: b07/b07.bench}
  - {url: b08/b08.bench}
  - {url: b09/b09.bench}
  - {url: b10/b10.bench}
  - {url: b11/b11.bench}
  - {url: b12/b12.bench}
  - {url: b13/b13.bench}
  - {url: b14/b14.bench}
  - {url: b15/b15.bench}
  - {url: b17/b17.bench}
  - {url: b20/b20.bench}
  - {url: b21/b21.bench}
  - {url: b22/b22.bench}
