from maxsat.cli import main

main()
