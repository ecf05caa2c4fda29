(** Symbolic execution: a method as a decision tree over expressions in its arguments. Proofs
    about bytecode reason on the tree, where stack, local variables and helper calls are gone. *)

From Coq Require Import Bool String List ZArith Lia.
From Plumbline Require Export Trusted.Jvm.Semantics.
Import ListNotations.

Inductive expr :=
| Arg (index : nat)
| Const (c : constant)
| Unary (op : unary) (a : expr)
| Binary (op : binary) (a b : expr)
| Result (callee : method) (arguments : list expr).

(** [Require] is stuck on an undefined value. [Await] passes on an abrupt end of the callee. *)
Inductive tree :=
| Answer (e : expr)
| Raise (message : expr)
| Refuse
| Branch (c : condition) (a b : expr) (taken next : tree)
| Require (e : expr) (next : tree)
| Await (callee : method) (arguments : list expr) (next : tree).

(** The default for a missing argument is arbitrary. A double spares later proofs a side
    condition. *)
Fixpoint eval (env : list value) (e : expr) : value :=
  match e with
  | Arg i => nth i env (Double (BinarySingleNaN.B754_zero false))
  | Const c => constant_value c
  | Unary op a => apply_unary op (eval env a)
  | Binary op a b => apply_binary op (eval env a) (eval env b)
  | Result m arguments =>
    match execute m (map (eval env) arguments) with Returned v => v | _ => Undefined end
  end.

Fixpoint follow (env : list value) (t : tree) : outcome :=
  match t with
  | Answer e => Returned (eval env e)
  | Raise e => Thrown (eval env e)
  | Refuse => Stuck
  | Branch c a b taken next =>
    match eval env a, eval env b with
    | Int x, Int y => if holds c x y then follow env taken else follow env next
    | _, _ => Stuck
    end
  | Require e next => if is_undefined (eval env e) then Stuck else follow env next
  | Await m arguments next =>
    match execute m (map (eval env) arguments) with
    | Returned _ => follow env next
    | abrupt => abrupt
    end
  end.

Notation int z := (Const (CInt z)).
Notation long z := (Const (CLong z)).

Definition arithmetic_exception :=
  Binary AddField (Const (CObject "java/lang/ArithmeticException")).

Section Explore.

(** Which callees to unfold. One that branches or throws stays a call in any case. *)
Variable inline : method -> bool.

(** May replace a stored expression by a shorter one with the same value: see Sharing.v. *)
Variable abbreviate : expr -> expr.

Fixpoint explore (c : code) (skip : nat) (stack : list expr) (locals : list (N * expr)) : tree :=
  match c, skip with
  | End, _ => Refuse
  | Step _ rest, S fewer | Call _ rest, S fewer => explore rest fewer stack locals
  | Step i rest, O =>
    let next stack := explore rest 0 stack locals in
    let jump test a b skip stack := Branch test a b (explore rest skip stack locals) (next stack) in
    match i, stack with
    | Push k, _ => next (Const k :: stack)
    | Load slot, _ => match lookup slot locals with Some e => next (e :: stack) | None => Refuse end
    | Store slot, e :: below => explore rest 0 below ((slot, abbreviate e) :: locals)
    | Dup, e :: _ => next (e :: stack)
    | Apply1 op, a :: below => next (Unary op a :: below)
    | Apply2 op, b :: a :: below =>
      let result := Binary op a b in
      if may_throw op then Require result (next (result :: below)) else next (result :: below)
    | IfZero test skip, a :: below => jump test a (int 0) skip below
    | IfCompare test skip, b :: a :: below => jump test a b skip below
    | Goto skip, _ => explore rest skip stack locals
    | Return, e :: _ => Answer e
    | ReturnBoolean, e :: _ => Answer (Binary IAnd e (int 1))
    | ReturnVoid, _ => Answer (Const CBlank)
    | ThrowIllegalArgument, message :: _ => Raise message
    | ThrowArithmetic, message :: _ => Raise (arithmetic_exception message)
    | _, _ => Refuse
    end
  | Call (Method parameters void body as m) rest, O =>
    let count := length parameters in
    let arguments := rev (firstn count stack) in
    let resume e :=
      explore rest 0 (if void then skipn count stack else e :: skipn count stack) locals in
    match (if inline m then explore body 0 [] (combine parameters arguments) else Refuse) with
    | Answer e => resume e
    | _ => Await m arguments (resume (Result m arguments))
    end
  end.

Definition explore_method (m : method) (arguments : list expr) : tree :=
  let (parameters, _, body) := m in explore body 0 [] (combine parameters arguments).

Variable env : list value.
Hypothesis abbreviate_sound : forall e, eval env (abbreviate e) = eval env e.

Let eval_locals := map (fun binding : N * expr => (fst binding, eval env (snd binding))).

Let lookup_eval slot locals :
  lookup slot (eval_locals locals) = option_map (eval env) (lookup slot locals).
Proof. induction locals as [|[s e] older IH]; cbn; [|destruct (N.eqb s slot)]; auto. Qed.

Let combine_eval slots es : combine slots (map (eval env) es) = eval_locals (combine slots es).
Proof. revert es; induction slots; intros [|e es]; cbn; f_equal; auto. Qed.

Let agrees c := forall skip stack locals,
  follow env (explore c skip stack locals) = run c skip (map (eval env) stack) (eval_locals locals).

Let step_agrees i rest : agrees rest -> agrees (Step i rest).
Proof.
  intros IH [|fewer] stack locals; [|apply IH].
  destruct i; cbn [explore run step].
  2: rewrite lookup_eval; destruct (lookup slot locals); [apply IH | reflexivity].
  all: destruct stack as [|b [|a below]]; cbn [map follow]; try reflexivity.
  all: try (destruct (may_throw op); cbn [follow andb]).
  all: rewrite ?IH; cbn; rewrite ?abbreviate_sound; try reflexivity.
  1: now destruct (is_undefined _).
  all: repeat destruct (eval env _); try reflexivity; now destruct (holds _ _ _).
Qed.

Let call_agrees parameters void body rest :
  agrees body -> agrees rest -> agrees (Call (Method parameters void body) rest).
Proof.
  intros IHbody IH [|fewer] stack locals; [|apply IH].
  cbn [explore run]. rewrite firstn_map, skipn_map, <- map_rev.
  set (arguments := rev _). set (m := Method _ _ _). set (unfolded := explore body _ _ _).
  assert (Hcall : execute m (map (eval env) arguments) = follow env unfolded)
    by (cbn; rewrite combine_eval; symmetry; apply IHbody).
  change (run body _ _ _) with (execute m (map (eval env) arguments)).
  destruct (inline m); [destruct unfolded|].
  1: rewrite Hcall, IH; now destruct void.
  all: cbn [follow]; rewrite IH; destruct void; cbn [map eval]; now destruct (execute m _).
Qed.

Let explore_agrees : forall c, agrees c.
Proof.
  fix induction 1. intros [|i rest|[parameters void body] rest].
  - now intros skip stack locals.
  - apply step_agrees, induction.
  - apply call_agrees; apply induction.
Qed.

(** Following the tree gives what running the bytecode gives. *)
Theorem explore_method_correct m arguments :
  execute m (map (eval env) arguments) = follow env (explore_method m arguments).
Proof. destruct m; cbn. rewrite combine_eval. symmetry. apply explore_agrees. Qed.

End Explore.

Definition all_arguments (count : nat) := map Arg (seq 0 count).

Lemma eval_all_arguments arguments more :
  map (eval (arguments ++ more)) (all_arguments (length arguments)) = arguments.
Proof.
  unfold all_arguments. rewrite map_map. cbn [eval].
  induction arguments as [|v others IH]; cbn; [reflexivity|].
  now rewrite <- seq_shift, map_map, IH.
Qed.

Definition tree_of (inline : method -> bool) (m : method) (arity : nat) : tree :=
  explore_method inline (fun e => e) m (all_arguments arity).

Definition always (_ : method) := true.
Definition never (_ : method) := false.

Theorem tree_of_correct inline m arguments :
  execute m arguments = follow arguments (tree_of inline m (length arguments)).
Proof.
  rewrite <- (eval_all_arguments arguments []) at 1. rewrite app_nil_r.
  now apply explore_method_correct.
Qed.

(** Proves an equation between closed terms by evaluation. A false one fails at [Qed]. *)
Ltac by_evaluation := match goal with |- _ = ?right => vm_cast_no_check (eq_refl right) end.
