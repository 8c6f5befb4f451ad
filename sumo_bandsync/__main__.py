from sumo_bandsync.cli import main

main()
