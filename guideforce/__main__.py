from guideforce.cli.main import main

main()
