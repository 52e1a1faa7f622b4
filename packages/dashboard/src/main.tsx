import './styles/index.css';
import { render, type VNode } from 'preact';
import { access } from './api/key.ts';
import { Dashboard } from './shell/dashboard.tsx';
import { Header } from './shell/header.tsx';
import { KeyForm } from './shell/key-form.tsx';
import { useStore } from './state/store.ts';
import { startTheme } from './state/theme.ts';

function App(): VNode {
  const { key, refused } = useStore(access);
  if (!refused) return <Dashboard />;
  return (
    <>
      <Header />
      <main class="column stack">
        <KeyForm wasWrong={key !== undefined} />
      </main>
    </>
  );
}

startTheme();
render(<App />, document.body);
