export const EXAMPLES: [title: string, sql: string][] = [
  [
    'Failing paths',
    `select path, status, sum(weight) as errors, count(distinct client) as clients
from requests
where failed
group by all
order by errors desc
limit 20`,
  ],
  [
    'Slowest requests',
    `select time, method, path, status, duration, client
from requests
order by duration desc
limit 20`,
  ],
  [
    'Clients that probe',
    `select client, count(distinct path) as missing_paths, min(time) as first_seen
from requests
where status = 404
group by client
order by missing_paths desc
limit 20`,
  ],
];
