# Save as .gitlab-ci.yml. Add a daily schedule under Build > Pipeline schedules: "17 7 * * *", Moscow time.
default:
  image: python:3.11
  before_script:
    - |
      if [ "$CI_PROJECT_VISIBILITY" != private ]; then
        echo "The log and this job's output hold undisclosed facts. Make the project private."
        exit 1
      fi
    - pip install .

check:
  script:
    - raskrytie check --strict --due-within 1

# It waits for nothing, so that one overdue duty never keeps another notice off the site.
pages:
  needs: []
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - raskrytie build --site public
  artifacts:
    paths: [public]
