import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { toQueryString } from '../../api/client.ts';
import { Revision } from '../../api/use-answer.ts';
import { go } from '../../state/history.ts';
import { useScope } from '../../state/scope.ts';
import { EXAMPLES } from './examples.ts';
import { SchemaPanel } from './schema-panel.tsx';
import { SqlResult } from './sql-result.tsx';

/** A longer query still runs, but stays out of the address, as servers refuse long ones. */
const SHARED_LENGTH_MAX = 1800;

export function Sql(): VNode {
  const { view } = useScope();
  const editor = useRef<HTMLTextAreaElement>(null);
  const [draft, setDraft] = useState(view.sql ?? EXAMPLES[0][1]);
  const [ran, setRan] = useState({ sql: view.sql, runs: 0 });

  // Back and Forward bring their query.
  useLayoutEffect(() => {
    if (view.sql === undefined) return;
    setDraft(view.sql);
    setRan(({ runs }) => ({ sql: view.sql, runs }));
  }, [view.sql]);

  function run(sql: string): void {
    if (sql.trim() === '') return;
    setDraft(sql);
    setRan({ sql, runs: ran.runs + 1 });
    go({ ...view, sql: toQueryString({ sql }).length <= SHARED_LENGTH_MAX ? sql : undefined });
  }

  function insert(name: string): void {
    const field = editor.current;
    if (!field) return;
    field.setRangeText(name, field.selectionStart, field.selectionEnd, 'end');
    field.focus();
    setDraft(field.value);
  }

  return (
    <div class="workbench">
      <div class="stack">
        <div class="card editor">
          <textarea
            ref={editor}
            aria-label="SQL query"
            rows={8}
            spellcheck={false}
            autocapitalize="off"
            value={draft}
            onInput={(event) => setDraft(event.currentTarget.value)}
            onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && run(draft)}
          />
          <footer>
            <span class="examples">
              Try
              {EXAMPLES.map(([title, sql]) => (
                <button key={title} type="button" class="button quiet" onClick={() => run(sql)}>
                  {title}
                </button>
              ))}
            </span>
            <div class="tools">
              <kbd>Ctrl Enter</kbd>
              <button type="button" class="button primary" onClick={() => run(draft)}>
                Run
              </button>
            </div>
          </footer>
        </div>
        {/* A query may be costly, so new logs do not run it again. */}
        <Revision.Provider value={0}>
          {ran.sql !== undefined && <SqlResult key={ran.runs} sql={ran.sql} />}
        </Revision.Provider>
      </div>
      <SchemaPanel onPick={insert} />
    </div>
  );
}
