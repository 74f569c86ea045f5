"""義略: 周琮's account of where his numbers come from, as arithmetic that can be run."""
