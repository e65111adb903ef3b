# Shared by `demo` and `dev`: a debug build, and a `takt demo` that can be started again on the same
# address and data, so that visitors stay signed in. It takes the arguments of the script.
# shellcheck shell=bash

demo_arguments=()
while (($#)); do
    case $1 in
        --listen) export TAKT_LISTEN=${2:?needs an address} && shift ;;
        --listen=*) export TAKT_LISTEN=${1#*=} ;;
        *) demo_arguments+=("$1") ;;
    esac
    shift
done

demo_binary=${target_dir:?}/debug/takt
demo_folder=$(mktemp -d -t takt-demo-XXXXXX)
demo_pid='' build_pid=''
export DATABASE_URL=${DATABASE_URL:-sqlite://$demo_folder/demo.db}

# start_build [COMMAND...]: in a process group of its own, so that all its compilers can be stopped.
start_build() {
    set -m
    "$@" cargo build --locked </dev/null &
    build_pid=$!
    set +m
}

finish_build() {
    local status=0
    wait "$build_pid" || status=$?
    build_pid=''
    return "$status"
}

# Returns once the demo listens. If it ends first, this fails, and `demo_status` is its exit status.
start_demo() {
    local output=$demo_folder/output origin
    : >"$output"
    # A demo that is killed cannot remove its own temporary files.
    TMPDIR=$demo_folder "$demo_binary" demo "${demo_arguments[@]}" > >(tee "$output") &
    demo_pid=$!
    until origin=$(grep -m1 '^Takt is at ' "$output"); do
        kill -0 "$demo_pid" 2>/dev/null || { finish_demo; return 1; }
        sleep 0.1
    done
    export TAKT_LISTEN=${origin#*http://}
}

finish_demo() {
    demo_status=0
    # shellcheck disable=SC2034 # the scripts read it
    wait "$demo_pid" 2>/dev/null || demo_status=$?
    demo_pid=''
}

# stop_demo SIGNAL
stop_demo() {
    [[ -n $demo_pid ]] || return 0
    kill -s "$1" "$demo_pid" 2>/dev/null || true
    finish_demo
}

forget_demo_data() { rm -f "$demo_folder"/demo.db*; }

clean_up() {
    [[ -z $build_pid ]] || kill -- "-$build_pid" 2>/dev/null || true
    stop_demo TERM
    rm -rf "$demo_folder"
}
trap clean_up EXIT
trap 'exit 0' INT TERM
