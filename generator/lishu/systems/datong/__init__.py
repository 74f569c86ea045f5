"""The engine of 授時曆, the Yuan system, and of 大統曆, which the Ming made of it."""
