"""`linas serve`: the speaker's page, the caption page and the WebSockets behind them. See docs/server.md."""
