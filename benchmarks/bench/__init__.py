"""GuideForce beside SpotBugs with FindSecBugs, and on programs that grow: `make bench`."""
