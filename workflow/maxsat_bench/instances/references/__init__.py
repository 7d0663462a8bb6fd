"""The optima, best known costs and disqualifications that come with a suite."""
