"""Gates, their tracing by the QDK, and their counts and depths."""
