// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE commands
#include "workspace.hpp"

using namespace support;

BOOST_FIXTURE_TEST_CASE(control, workspace)
{
    const json plan = result("tool control net.csv --drivers d.csv --roles r.csv --edge-roles "
                             "e.csv --input-matrix B.mtx --picture p.dot");
    BOOST_TEST((plan["vertices"] == 6 && plan["arcs"] == 5 && plan["matching_size"] == 4 &&
                plan["inputs"] == 2));
    BOOST_TEST((plan["drivers"] == json{"a", "d"} && plan["also_on_input_1"] == json{"x"}));
    BOOST_TEST((plan["sources"] == 1 && plan["external_dilations"] == 1 &&
                plan["internal_dilations"] == 0));
    BOOST_TEST(err == "net.csv: edge-list, directed, 6 vertices, 5 arcs, 0 loops, 0 repeats "
                      "merged, header skipped\n  first arc: \"a\" -> \"b\"\n  header: from,to\n"
                      "render the picture with: dot -Tsvg p.dot -o p.svg\n");
    BOOST_TEST(plan["driver_fraction"] == 2.0 / 6);
    BOOST_TEST(read("d.csv") == "vertex,input\na,1\nd,2\nx,1\n");
    BOOST_TEST(result("tool control net.csv --inputs-at d.csv")["controllable"] == true);
    BOOST_TEST(read("r.csv") ==
               "vertex,role\na,always\nb,never\nc,sometimes\nd,sometimes\nx,never\ny,never\n");
    BOOST_TEST(mentions(read("e.csv"), "a,b,critical\nb,c,ordinary\n"));
    BOOST_TEST(mentions(read("B.mtx"), "\n6 2 3\n1 1\n4 2\n5 1\n"));
    for (const char* part :
         {"v0 [class=driver", "v0 -> v1 [class=stem", "v4 -> v5 [class=cycle", "u1 -> v4"})
        BOOST_TEST(mentions(read("p.dot"), part));
    BOOST_TEST(result("tool control p.dot")["vertices"] == 8);

    BOOST_TEST(run("tool control - --algorithm greedy --seed 3 < net.csv") == 0);
    BOOST_TEST(mentions(out, "proven to lie in 2 to 2"));
    BOOST_TEST(result("tool control net.csv --transpose")["sources"] == 2);
}

BOOST_FIXTURE_TEST_CASE(match_and_compare, workspace)
{
    BOOST_TEST(result("tool match net.csv")["matching_size"] == 4);
    BOOST_TEST(
        result(
            "tool match net.csv --undirected --algorithm one-sided --pairs p.csv")["upper_bound"] ==
        2);
    BOOST_TEST(read("p.csv") == "source,target\na,b\nx,y\n");
    write("wide.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2\n");
    BOOST_TEST(result("tool match wide.mtx")["reading"] == "bipartite");
    BOOST_TEST(run("tool control wide.mtx") == 1);

    write("triangle.dot", "graph { a -- b -- c -- a }");
    BOOST_TEST(run("tool match triangle.dot --algorithm one-sided") == 1);
    BOOST_TEST(mentions(err, "pass --directed"));
    const json rows =
        result("mkdir all && cp net.csv triangle.dot all && tool compare all --edmonds --rewire 5")
            ["networks"];
    BOOST_TEST((rows[0]["maximum"] == 2 && rows[0]["edmonds"] == 2 && rows[0]["rewired"] == 2));
    BOOST_TEST((rows[1]["karp_sipser"] == 1 && rows[1]["one_sided"].is_null() &&
                rows[1]["rewired_sd"] == 0));
    BOOST_TEST(run("tool compare all") == 0);
    BOOST_TEST(mentions(out, "network       vertices  arcs    algorithm  unmatched vertices"));
    BOOST_TEST(mentions(out, "net.csv              6     5      maximum                   2"));
    BOOST_TEST(rows[0]["rewired_counts"] == json({2, 2, 2, 2, 2}));
}

BOOST_FIXTURE_TEST_CASE(generate_and_predict, workspace)
{
    for (const std::string model :
         {"erdos-renyi --mean-degree 1", "erdos-renyi -p 0.001 --loops --undirected",
          "uniform -m 0", "uniform --mean-degree 1 --undirected", "configuration --degrees 0:1,3:1",
          "configuration --degrees regular:2 --rule simple --undirected",
          "chung-lu --in-degrees poisson:1 --out-degrees power-law:3,1,9"})
    {
        for (const char* file : {"g.txt", "g.mtx"})
        {
            const json drawn = result("tool generate --seed 1 " + model + " -n 500 -o " + file);
            const json read_back = result(std::string("tool match ") + file);
            const int edges =
                drawn["directed"]
                    ? read_back["arcs"].get<int>()
                    : (read_back["arcs"].get<int>() + read_back["loops"].get<int>()) / 2;
            BOOST_TEST((read_back["vertices"] == 500 &&
                        read_back["directed"] == drawn["directed"] && drawn["edges"] == edges),
                       model);
        }
    }
    BOOST_TEST(result("tool predict --degrees poisson:4")["maximum"] == 0.022159688);
    BOOST_TEST(
        result("tool predict --in-degrees regular:4 --out-degrees 2:0.8,12:0.2")["maximum"] ==
        0.010141087);
    for (const std::string direction : {"--directed", "--undirected"})
    {
        const json own = result("tool generate --seed 1 erdos-renyi -n 50000 --mean-degree 2 " +
                                direction + " | tool predict -");
        BOOST_TEST(std::abs(own["observed"].get<double>() - 0.216) < 0.01);
        BOOST_TEST(std::abs(own["observed"].get<double>() - own["maximum"].get<double>()) < 0.005);
    }
}

BOOST_FIXTURE_TEST_CASE(generate_draws_a_seed_and_prints_it, workspace)
{
    const std::string generate = "tool generate uniform -n 1000 -m 1000 -o ";
    const std::string seed = result(generate + "a.txt")["seed"].dump();
    BOOST_TEST(mentions(err, "the seed is " + seed));
    result(generate + "b.txt");
    result(generate + "again.txt --seed " + seed);
    BOOST_TEST((read("a.txt") != read("b.txt") && read("a.txt") == read("again.txt")));
}

BOOST_FIXTURE_TEST_CASE(only_formulas_are_escaped_and_every_name_reads_back, workspace)
{
    struct spelling
    {
        std::string name, now, before_version_2;
    };
    for (const auto& [name, now, before] : std::vector<spelling>{
             {"SEPT2", "SEPT2", "'SEPT2"},
             {"007", "007", "'007"},
             {"true", "true", "'true"},
             {"-1", "-1", "'-1"},
             {"3-4", "3-4", "'3-4"},
             {"7.0", "\"7.0\"", "'7.0"},
             {"1,5", "\"1,5\"", "\"'1,5\""},
             {" a", "\" a\"", "' a"},
             {"1.29403E+18", "\"1.29403E+18\"", "'1.29403E+18"},
             {"1294030000000000000", "\"1294030000000000000\"", "'1294030000000000000"},
             {"unknown", "unknown", "unknown"},
             {"=A1", "'=A1", "'=A1"},
             {" =A1", "' =A1", "' =A1"},
             {"-1+A1", "'-1+A1", "'-1+A1"},
             {"@x", "'@x", "'@x"},
             {"'t Hof", "''t Hof", "''t Hof"}})
    {
        write("n.json", json{{"links", {{{"source", name}, {"target", "z"}}}}}.dump());
        BOOST_TEST(run("tool match n.json --pairs -") == 0);
        BOOST_TEST(out == "source,target\n" + now + ",z\n");
        for (const std::string& field : {now, before})
        {
            write("pairs.csv", "source,target\n" + field + ",z\n");
            BOOST_TEST(result("tool control pairs.csv")["drivers"] == json({name}));
            write("d.csv", "vertex,input\n" + field + ",1\n");
            BOOST_TEST(result("tool control n.json --inputs-at d.csv")["controllable"] == true,
                       field);
        }
    }
    // A matching from another author keeps its own meaning.
    write("frame.csv", "source,target\n1,2.0\n2,3.0\n");
    BOOST_TEST(result("tool control frame.csv")["vertices"] == 3);
    write("dutch.csv", "source,target\n't Hof,z\n");
    BOOST_TEST(result("tool control dutch.csv")["drivers"] == json({"'t Hof"}));
}

BOOST_FIXTURE_TEST_CASE(names_stay_text, workspace)
{
    write("names.csv",
          "from,to\n=1+1,z\n007,z\nSEPT2,z\n1e5,z\n12,z\n\"a,\"\"b\\\",z\nR&amp;D,z\n");
    const json plan = result("tool control names.csv --drivers d.csv --picture p.dot");
    BOOST_TEST(
        (plan["drivers"] == json{"12", "=1+1", "007", "SEPT2", "1e5", "a,\"b\\", "R&amp;D"}));
    BOOST_TEST(
        read("d.csv") ==
        "vertex,input\n12,1\n'=1+1,2\n007,3\nSEPT2,4\n1e5,5\n\"a,\"\"b\\\",6\n\"R&amp;D\",7\n");
    BOOST_TEST(mentions(read("p.dot"), R"(label="a,\"b\\")"));
    BOOST_TEST(mentions(read("p.dot"), "R&amp;amp;D"));
}

BOOST_FIXTURE_TEST_CASE(exit_statuses_and_help, workspace)
{
    for (const std::string command :
         {"", "control", "match", "compare", "generate", "sweep", "predict"})
    {
        BOOST_TEST(run("tool " + command + " --help") == 0);
        BOOST_TEST(mentions(out, "Examples:"));
        BOOST_TEST(run("tool " + command) == 2);
    }
    BOOST_TEST(run("tool --version | grep -E '^bgl-match [0-9.]+$'") == 0);
    for (const std::string usage :
         {"nonsense", "match net.csv --nonsense", "match net.csv net.csv",
          "match net.csv --seed -1", "match net.csv --algorithm best", "match net.csv --columns 1",
          "match net.csv --directed --undirected", "generate uniform -n 3 -m 99",
          "generate erdos-renyi -n 3 -p nan", "generate lattice -n 3", "predict --degrees poisson",
          "predict --degrees 1:0"})
        BOOST_TEST(run("tool " + usage) == 2, usage);
    write("bad.net", "*Vertices 2\n*Arcs\n1 3\n");
    BOOST_TEST(run("tool control bad.net --json") == 1);
    BOOST_TEST(mentions(err, "bad.net:3: the vertex 3 is out of range"));
    BOOST_TEST(out.empty());
}

BOOST_FIXTURE_TEST_CASE(limits_hold_under_a_memory_cap, workspace)
{
    // Sanitizers reserve more address space than any cap allows.
    const std::string cap =
        run("ulimit -v 250000; tool --version") == 0 ? "ulimit -v 250000; " : "";
    if (cap.empty())
        BOOST_TEST_MESSAGE("this build cannot start under a memory cap, so none is set");
    for (const std::string input :
         {"tr '\\0' x < /dev/zero", "echo '*Vertices 2000000000'",
          "printf '%%%%MatrixMarket matrix array real general\\n900000000 900000000\\n'",
          "(echo digraph; yes '{' | head -n 999999)"})
    {
        BOOST_TEST(run(cap + input + " | tool match -") == 1);
        BOOST_TEST(mentions(err, "limit"));
    }
    if (cap.empty())
        return;
    BOOST_TEST(run(cap + "yes '1 2' | tool match -") == 1);
    BOOST_TEST(mentions(err, "standard input: out of memory after reading "));
    BOOST_TEST(mentions(err, " MiB"));
}

BOOST_FIXTURE_TEST_CASE(flags_that_settle_a_table, workspace)
{
    write("table", "x;y;z\na;eats;b\nb;eats;c\n");
    const std::string control = "tool control table --separator ';' --columns 3,1";
    BOOST_TEST(result(control + " --header")["drivers"] == json({"c"}));
    BOOST_TEST(result(control + " --no-header")["arcs"] == 3);
    BOOST_TEST(run(control + " --header --no-header") == 2);
    BOOST_TEST(run("tool control table --separator ab") == 2);
    BOOST_TEST(run("tool predict --in-degrees regular:2 --out-degrees regular:3") == 2);
}

BOOST_FIXTURE_TEST_CASE(flags_for_formats_weights_and_limits, workspace)
{
    write("table", "1 2 3\n2 3 0\n");
    BOOST_TEST(run("tool control table") == 1);
    BOOST_TEST((mentions(err, "--keep-zeros") && mentions(err, "--drop-zeros")));
    BOOST_TEST(result("tool control table --keep-zeros")["arcs"] == 2);
    BOOST_TEST(result("tool control table --drop-zeros")["arcs"] == 1);
    BOOST_TEST(result("tool control table --columns 3,2 --drop-zeros --weights 1")["arcs"] == 2);
    BOOST_TEST(result("tool control table --format adjacency-list")["arcs"] == 4);
    BOOST_TEST(result("tool match table --format matrix")["arcs"] == 5);
    BOOST_TEST(result("tool control table --format sif")["format"] == "sif");
    BOOST_TEST(run("tool match table --format gml") == 1);
    for (const std::string name : {"xlsx", "csv", "mtx", "auto"})
        BOOST_TEST(run("tool match table --format " + name) == 2);

    write("empty.net", "*Vertices 500\n");
    BOOST_TEST(run("tool match empty.net --max-vertices 10") == 1);
    BOOST_TEST(mentions(err, "raise --max-vertices"));
    BOOST_TEST(result("tool match empty.net --max-vertices 500")["vertices"] == 500);
    BOOST_TEST(run("yes '1 2' | gzip -1 | tool match - --max-bytes 3M") == 1);
    BOOST_TEST(mentions(err, "standard input: the text is longer than the limit of 3 MiB"));
    BOOST_TEST(run("tool match table --max-bytes lots") == 2);
}

BOOST_FIXTURE_TEST_CASE(workers_and_jobs, workspace)
{
    write("jobs.csv", "worker,job\n1,1\n2,1\n2,2\n3,2\n3,3\n");
    const json found = result("tool match jobs.csv --bipartite --pairs p.csv");
    BOOST_TEST(
        (found["reading"] == "bipartite" && found["vertices"] == 6 && found["matching_size"] == 3));
    BOOST_TEST(read("p.csv") == "source,target\n1,1\n2,2\n3,3\n");
    BOOST_TEST(result("tool compare jobs.csv --bipartite")["networks"][0]["maximum"] == 0);
}

BOOST_FIXTURE_TEST_CASE(written_names_read_back, workspace)
{
    write("odd.csv", "from,to\n\"#1\",NA\nnull,\"% b\"\n");
    BOOST_TEST(result("tool match odd.csv --no-missing --pairs p.csv")["arcs"] == 2);
    const json back = result("tool match p.csv");
    BOOST_TEST((back["vertices"] == 4 && back["arcs"] == 2));
    write("brackets.csv", "from,to\n\"[a\",b]\n\"(c\",d)\n");
    BOOST_TEST(result("tool match brackets.csv --pairs p.csv")["arcs"] == 2);
    BOOST_TEST(result("tool match p.csv")["arcs"] == 2);
    write("blank.dot", R"(digraph { "" -> "a " -> a -> " " -> NA })");
    BOOST_TEST(result("tool control blank.dot --edge-roles e.csv")["vertices"] == 5);
    BOOST_TEST(result("tool match e.csv --pairs p.csv")["vertices"] == 5);
    BOOST_TEST(result("tool control p.csv")["drivers"] == json({""}));
    BOOST_TEST(result("tool control p.csv")["vertices"] == 5);
}
