# bash start.sh LOG python -P -m SCRIPT ...
# Starts a job the same way from any shell, and copies all that it reports into its log.
set +o errexit +o nounset # an exported SHELLOPTS may have turned these on
log=$1
shift

# A notebook, a cluster or CI may set how Python, matplotlib and pandas behave. We keep only the
# variables that say where files are, and how their names are encoded.
for name in "${!PYTHON@}" "${!MPL@}" "${!PANDAS_@}" SOURCE_DATE_EPOCH; do
    case $name in
    PYTHONPATH | PYTHONHOME | PYTHONPLATLIBDIR | PYTHONUSERBASE | PYTHONNOUSERSITE) ;;
    PYTHONDONTWRITEBYTECODE | PYTHONPYCACHEPREFIX | MPLCONFIGDIR) ;;
    PYTHONUTF8 | PYTHONCOERCECLOCALE) ;;
    *) unset "$name" ;;
    esac
done
export PYTHONPATH=${0%/*}/../..${PYTHONPATH:+:$PYTHONPATH}
export MATPLOTLIBRC=/dev/null PYTHONIOENCODING=utf-8:backslashreplace

mkdir -p -- "$(dirname -- "$log")"
exec 2> >(tee -- "$log" >&2)
"$@"
status=$?

if [ $status = 137 ]; then
    echo "The job was killed, most likely for lack of memory. Try fewer jobs at once (--cores 1)," \
        "a limit on their total memory (--resources mem_mb=4000), or smaller grids" \
        "(--configfile config/quick.yaml). On a cluster, ask for more memory with" \
        "--set-resources RULE:mem_mb=8000. The jobs that have finished are kept." >&2
elif [ $status -gt 128 ]; then
    echo "The job was ended by the signal $(kill -l $status)." >&2
fi
if [ $status != 0 ]; then
    sleep 0.2 # let tee finish; `wait` would hang if the job had left a process running
fi
exit $status
